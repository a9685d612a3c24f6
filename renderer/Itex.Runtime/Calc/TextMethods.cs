using Itex.Runtime.Data;

namespace Itex.Runtime.Calc;

/// <summary>The CALC methods on text, which know about its cursor and password codes.</summary>
internal static class TextMethods
{
    private const StringComparison Exactly = StringComparison.Ordinal;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static Method? Find(string name) => name switch
    {
        "POS" => c => Value.Of(Edit(c).MoveTo(c.Whole(1))),
        "REL" => c => Value.Of(Edit(c).MoveBy(c.Whole(1))),
        "CUR" => c => Value.Of(Edit(c).WithType(CursorCode(c[1]))),
        "INS" => c => Value.Of(Edit(c).Insert(c.Text(1))),
        "DEL" => c => Value.Of(Edit(c).Delete(c.Whole(1))),
        "BEF" => c => Value.Of(Edit(c).Take(-Math.Abs(c.Whole(1)))),
        "AFT" => c => Value.Of(Edit(c).Take(Math.Abs(c.Whole(1)))),
        "UPPER" => c => Value.Of(Edit(c).ChangeCase(c.Count > 1 ? c.Whole(1) : 0, text => text.ToUpperInvariant())),
        "LOWER" => c => Value.Of(Edit(c).ChangeCase(c.Count > 1 ? c.Whole(1) : 0, text => text.ToLowerInvariant())),

        // With no characters to strip, these strip white space.
        "TRIM" => c => Value.Of(c.Text(0).Trim(c.Characters(1).ToCharArray())),
        "LTRIM" => c => Value.Of(c.Text(0).TrimStart(c.Characters(1).ToCharArray())),
        "RTRIM" => c => Value.Of(c.Text(0).TrimEnd(c.Characters(1).ToCharArray())),
        "REM" => c => Remove(c.Text(0), c.Text(1), Exactly),
        "IREM" => c => Remove(c.Text(0), c.Text(1), AnyCase),
        "LEN" => c => c.Plus(Edit(c).Shown.Length, 1),
        "LOC" => c => c.Plus(Edit(c).Location, 1),
        "TYPE" => c => c.Plus(Edit(c).Type, 1),
        "FIND" => c => Value.Of(Edit(c).Shown.IndexOf(c.Text(1), Exactly)),
        "LFIND" => c => Value.Of(Edit(c).Shown.LastIndexOf(c.Text(1), Exactly)),
        "IFIND" => c => Value.Of(Edit(c).Shown.IndexOf(c.Text(1), AnyCase)),
        "ILFIND" => c => Value.Of(Edit(c).Shown.LastIndexOf(c.Text(1), AnyCase)),
        "SPLIT" => Split,
        _ => null,
    };

    private static EditableText Edit(Calculation c) => new(c.Text(0));

    // The type may be given as a number or as the code itself.
    private static int CursorCode(Value type) => !type.IsNumber && type.ToString() is [< ' ' and var code] ? code : type.ToCount();

    private static Value Remove(string text, string part, StringComparison comparison) =>
        Value.Of(part.Length == 0 ? text : text.Replace(part, "", comparison));

    private static Value Split(Calculation c)
    {
        var (text, separator) = (c.Text(0), c.Characters(1));
        var at = separator.Length == 0 ? -1 : text.IndexOf(separator, Exactly);
        c.Leave(at < 0 ? "" : text[(at + separator.Length)..]);
        return Value.Of(at < 0 ? text : text[..at]);
    }
}
