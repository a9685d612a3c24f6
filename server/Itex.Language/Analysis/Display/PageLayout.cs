using System.Drawing;
using System.Globalization;
using Itex.Language.Analysis.UsedFiles;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Display;

/// <summary>A component whose place the text gives.</summary>
/// <param name="Bounds">Exact for a key. For the rest, an area that holds it for certain.</param>
internal readonly record struct Placement(BoundCommand Command, Symbol Component, Point Cursor, Rectangle Bounds);

/// <summary>Follows the cursor through a page's body, for as long as the text says where it is.</summary>
internal static class PageLayout
{
    /// <summary>No library font is taken to be taller, or wider for a character, than this.</summary>
    private const int LargestFont = 128;

    /// <summary>
    /// Its keys, and the other components whose cursor is outside <paramref name="area"/>. The rest are not worth measuring.
    /// </summary>
    public static IEnumerable<Placement> Of(AnalysisContext context, BoundCommand page, Rectangle? area)
    {
        int? x = null, y = null;
        for (var order = page.Order + 1; order < page.EndOrder; order = context.Model.Commands[order].EndOrder)
        {
            var command = context.Model.Commands[order];
            if (command.Is("POSN", "cursor") && !command.IsUncertain)
            {
                (x, y) = (Moved(x, command.Syntax.Arguments[0]), Moved(y, command.Syntax.Arguments[1]));
            }
            else if (command is { Declaration.Symbol: { } component, IsUncertain: false } && component.Is(EntityKinds.Component))
            {
                var (ownX, ownY) = command.Syntax.Arguments[^1] is NameSyntax && command.References[^1].Slot?.Name == "style"
                    ? (x, y)
                    : (Moved(x, command.Argument("x")), Moved(y, command.Argument("y")));
                if (ownX is { } left && ownY is { } top && (area?.Contains(left, top) == false || command.Is("KEY"))
                    && command.Style is { } style
                    && BoundsOf(context, command, component, style, new(left, top)) is { } bounds)
                {
                    yield return new(command, component, new(left, top), bounds);
                }

                // Whether a trailing x,y moves the cursor is not known.
                (x, y) = (ownX, ownY) == (x, y) ? (x, y) : (null, null);
            }
            else if (command.IsUncertain || command.Definition?.Name is "POSN" or "RUN" or "IF" or "INC" or "LOOP")
            {
                (x, y) = (null, null);
            }
        }
    }

    private static int? Moved(int? from, ExpressionSyntax? argument) =>
        argument is NumberSyntax number && (number.Sign == Sign.None ? 0 : from) is { } origin
            ? Components.Pixels(origin + number.Value) : null;

    private static Rectangle? BoundsOf(AnalysisContext context, BoundCommand command, Symbol component, ResolvedStyle style, Point cursor)
    {
        if (SizeOf(context, command, component, style) is not { Width: > 0, Height: > 0 } size
            || style.Word("curRel") is not { } anchor || style.Type?.Parameters.Find("curRel")?.Choices.Find(anchor) is null)
        {
            return null;
        }

        if (style.Find("rotate") is { Text: not "0" } || (command.Is("DRAW") && style.Word("type") == "line"))
        {
            var reach = Math.Max(size.Width, size.Height);
            return new(cursor.X - reach, cursor.Y - reach, 2 * reach, 2 * reach);
        }

        return new(
            cursor.X - (anchor.Contains('L') ? 0 : anchor.Contains('R') ? size.Width : size.Width / 2),
            cursor.Y - (anchor.Contains('T') ? 0 : anchor.Contains('B') ? size.Height : size.Height / 2),
            size.Width,
            size.Height);
    }

    private static Size? SizeOf(AnalysisContext context, BoundCommand command, Symbol component, ResolvedStyle style)
    {
        var module = context.Project.Module;
        switch (command.Definition!.Name)
        {
            case "KEY" when style.Word("type") == "touch"
                && command.Argument("width") is NumberSyntax width && command.Argument("height") is NumberSyntax height:
                return new(Components.Pixels(width.Value), Components.Pixels(height.Value));
            case "DRAW" when component.Uses.Count == 0:
                return Components.ShapeSizeOf(command, style);
            case "IMG" when component.Uses.Count == 0 && style.Number("scale", module) is { } scale:
                return ImageSizes.Of(context, command, command.Argument("source")) is { } image
                    ? new(Components.Pixels(image.Width * scale / 100) + 1, Components.Pixels(image.Height * scale / 100) + 1)
                    : null;
            case "TEXT" when style.Number("size", module) is { } times && style.Number("maxRows", module) is { } rows:
                var cell = times * (style.Word("font") is { } font
                    && Catalogue.FindBuiltIn(font) is { Kinds: EntityKinds.LibraryFont } builtIn
                    ? int.Parse(builtIn.Name.AsSpan("Ascii".Length), CultureInfo.InvariantCulture)
                    : LargestFont);
                var length = component.Uses.Count == 0 && command.Syntax.Arguments[1] is StringSyntax text
                    ? text.Value.Length : style.Number("maxLen", module);
                return length is null ? null : new(Components.Pixels(cell * length.Value), Components.Pixels(cell * rows));
            default:
                return null;
        }
    }
}
