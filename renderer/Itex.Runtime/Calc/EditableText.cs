using System.Text;

namespace Itex.Runtime.Calc;

/// <summary>
/// A text taken apart at its cursor code. Positions count the characters that show, so editing never removes a password code.
/// With no cursor, counting forwards begins at the start and counting backwards at the end.
/// </summary>
internal readonly struct EditableText
{
    private const char Password = '\x01';
    private const char FirstCursor = '\x02';
    private const char HiddenInsertCursor = '\x03';
    private const char LastCursor = '\x07';

    private readonly string body;
    private readonly int cursor;

    public EditableText(string text)
    {
        cursor = text.AsSpan().IndexOfAnyInRange(FirstCursor, LastCursor);
        Type = cursor < 0 ? '\0' : text[cursor];
        body = cursor < 0 ? text : text.Remove(cursor, 1);
    }

    /// <summary>The cursor's code; 0 with no cursor.</summary>
    public char Type { get; }

    public string Shown => WithoutCodes(body);

    public int Location => cursor < 0 ? 0 : cursor - body.AsSpan(0, cursor).Count(Password);

    private bool Overwrites => cursor >= 0 && Type % 2 == 0;

    public string MoveTo(int position) => WithCursorAt(Step(0, Math.Max(0, position)));

    public string MoveBy(int count) => WithCursorAt(Step(Origin(count), count));

    public string WithType(int type)
    {
        var place = cursor < 0 ? body.Length : cursor;
        return type is >= FirstCursor and <= LastCursor ? body.Insert(place, ((char)type).ToString()) : body;
    }

    public string Insert(string text)
    {
        if (cursor < 0)
        {
            return body + text;
        }

        var kept = Overwrites ? Without(cursor, Step(cursor, text.Length)) : body;
        return body[..cursor] + text + Type + kept[cursor..];
    }

    public string Delete(int count)
    {
        var (start, end) = Range(count);
        var rest = Without(start, end);
        if (cursor < 0)
        {
            return rest;
        }

        var deletedBeforeCursor = count < 0 ? body.Length - rest.Length : 0;
        return rest.Insert(cursor - deletedBeforeCursor, Type.ToString());
    }

    /// <summary>So many characters after the cursor, or before it if negative.</summary>
    public string Take(int count)
    {
        var (start, end) = Range(count);
        return WithoutCodes(body[start..end]);
    }

    public string ChangeCase(int count, Func<string, string> change)
    {
        var (start, end) = count == 0 ? (0, body.Length) : Range(count);
        var changed = body[..start] + change(body[start..end]) + body[end..];
        return cursor < 0 ? changed : changed.Insert(cursor, Type.ToString());
    }

    private static string WithoutCodes(string text) => text.Replace(Password.ToString(), "", StringComparison.Ordinal);

    private int Origin(int count)
    {
        var originWithoutCursor = count < 0 ? body.Length : 0;
        return cursor >= 0 ? cursor : originWithoutCursor;
    }

    private (int Start, int End) Range(int count) =>
        count < 0 ? (Step(Origin(count), count), Origin(count)) : (Origin(count), Step(Origin(count), count));

    private int Step(int index, int count)
    {
        for (; count > 0 && index < body.Length; index++)
        {
            count -= body[index] == Password ? 0 : 1;
        }

        for (; count < 0 && index > 0; index--)
        {
            count += body[index - 1] == Password ? 0 : 1;
        }

        return index;
    }

    // The cursor stays inside a leading password code, so that what is typed at the start is masked too.
    private string WithCursorAt(int index) =>
        body.Insert(index == 0 && body.StartsWith(Password) ? 1 : index, (cursor < 0 ? HiddenInsertCursor : Type).ToString());

    private string Without(int start, int end) =>
        new StringBuilder(body).Remove(start, end - start)
            .Insert(start, Password.ToString(), body.AsSpan(start, end - start).Count(Password)).ToString();
}
