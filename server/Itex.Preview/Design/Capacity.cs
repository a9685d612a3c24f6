using System.Drawing;
using Itex.Editor.Design;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Raises the limits of a component's style to what the component now holds.</summary>
internal static class Capacity
{
    public static void Fit(DesignEdit edit, BoundCommand component)
    {
        var styles = new StyleEdits(edit.Draft, component);
        var command = edit.Draft.Latest(component);
        if (command.Is("TEXT") && ValueOf(command) is StringSyntax quoted)
        {
            styles.MakeRoom("maxLen", LengthOf(quoted), (other, most) => FixedTextOf(other) is not { } text || LengthOf(text) > most);
            styles.MakeRoom("maxRows", RowsOf(quoted), (other, most) => FixedTextOf(other) is not { } text || RowsOf(text) > most);
        }
        else if (SizeOf(edit, command) is { } size)
        {
            styles.MakeRoom("maxX", size.Width);
            styles.MakeRoom("maxY", size.Height);
        }
    }

    private static int LengthOf(StringSyntax text) =>
        text.Value.EnumerateRunes().Count(rune => rune.Value is > '\a' and not ('\r' or '\n'));

    private static int RowsOf(StringSyntax text) => QuotedText.WithPlainLineBreaks(text.Value).TrimEnd('\n').Count('\n') + 1;

    /// <summary>Null for a text that the program may change.</summary>
    private static StringSyntax? FixedTextOf(BoundCommand text) =>
        text.Declaration!.Symbol!.Uses.Count == 0 ? text.Argument("value") as StringSyntax : null;

    /// <summary>For a variable, the value that it starts with.</summary>
    private static ExpressionSyntax? ValueOf(BoundCommand text) =>
        text.ReferenceOf(text.Argument("value"))?.Symbol?.Declaration.Command.Argument("value") ?? text.Argument("value");

    private static Size? SizeOf(DesignEdit edit, BoundCommand command)
    {
        if (command.Is("IMG"))
        {
            return (edit.Trial.Run(edit.Draft).Items.GetValueOrDefault(command.Declaration!.Name) as ImageItem)?.Picture.Size;
        }

        return command.Is("DRAW") && command.Style?.Word("type") != "vector" ? ButtonLook.SizeOf(command) : null;
    }
}
