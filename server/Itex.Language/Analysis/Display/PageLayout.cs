using System.Drawing;
using System.Globalization;
using Itex.Language.Analysis.UsedFiles;
using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Display;

/// <summary>A component whose place the text gives.</summary>
/// <param name="Bounds">Exact for a key. For the rest, an area that holds it for certain.</param>
internal readonly record struct Placement(BoundCommand Command, Symbol Component, Point Cursor, Rectangle Bounds);

/// <summary>Measures the components of a page's body, as far as the text gives their places and sizes.</summary>
internal static class PageLayout
{
    /// <summary>No library font is taken to be taller, or wider for a character, than this.</summary>
    private const int LargestFont = 128;

    /// <summary>
    /// Its keys, and the other components whose cursor is outside <paramref name="area"/>. The rest are not worth measuring.
    /// </summary>
    public static IEnumerable<Placement> Of(AnalysisContext context, BoundCommand page, Rectangle? area)
    {
        foreach (var (command, position) in PosnCursor.Follow(context.Model, page))
        {
            if (position is not { } cursor || command is not { Declaration.Symbol: { } component, Style: { } style })
            {
                continue;
            }

            var isWorthMeasuring = command.Is("KEY") || area?.Contains(cursor) == false;
            if (isWorthMeasuring && BoundsOf(context, command, component, style, cursor) is { } bounds)
            {
                yield return new(command, component, cursor, bounds);
            }
        }
    }

    /// <summary>Null where it is not certain. A page that LOAD copies may end up in a larger one.</summary>
    public static Rectangle? AreaOf(AnalysisContext context, BoundCommand page) =>
        page.Declaration?.Symbol?.Uses.Any(use => use.Role == ReferenceRole.Read && use.Command.Is("LOAD")) == false
        && page.Style is { } style
        && (context.Project.IsModuleKnown || (style.Find("sizeX") is not null && style.Find("sizeY") is not null))
        && style.Number("sizeX", context.Project.Module) is > 0 and var width
        && style.Number("sizeY", context.Project.Module) is > 0 and var height
            ? new(0, 0, Components.Pixels(width), Components.Pixels(height))
            : null;

    private static Rectangle? BoundsOf(AnalysisContext context, BoundCommand command, Symbol component, ResolvedStyle style, Point cursor)
    {
        if (SizeOf(context, command, component, style) is not { Width: > 0, Height: > 0 } size || AnchorOf(style) is not { } anchor)
        {
            return null;
        }

        var mayBeTurned = style.Find("rotate") is { Text: not "0" };
        var isLine = command.Is("DRAW") && style.Word("type") == "line";
        if (mayBeTurned || isLine)
        {
            var reach = Math.Max(size.Width, size.Height);
            return new(cursor.X - reach, cursor.Y - reach, 2 * reach, 2 * reach);
        }

        return anchor.Place(cursor, size);
    }

    public static AnchorPoint? AnchorOf(ResolvedStyle style)
    {
        var choices = style.Type?.Parameters.Find("curRel")?.Choices;
        return style.Word("curRel") is { } word && choices?.Find(word) is not null ? AnchorPoint.Named(word) : null;
    }

    private static Size? SizeOf(AnalysisContext context, BoundCommand command, Symbol component, ResolvedStyle style)
    {
        var neverChanges = component.Uses.Count == 0;
        return command.Definition!.Name switch
        {
            "KEY" => KeySizeOf(command, style),
            "DRAW" when neverChanges => Components.ShapeSizeOf(command, style),
            "IMG" when neverChanges => ImageSizeOf(context, command, style),
            "TEXT" => LargestTextSize(context.Project.Module, style, neverChanges ? command.Syntax.Arguments[1] as StringSyntax : null),
            _ => null,
        };
    }

    private static Size? KeySizeOf(BoundCommand key, ResolvedStyle style)
    {
        if (style.Word("type") != "touch" || key.Argument("width") is not NumberSyntax width
            || key.Argument("height") is not NumberSyntax height)
        {
            return null;
        }

        return new(Components.Pixels(width.Value), Components.Pixels(height.Value));
    }

    private static Size? ImageSizeOf(AnalysisContext context, BoundCommand command, ResolvedStyle style)
    {
        if (style.Number("scale", context.Project.Module) is not { } scale
            || ImageSizes.Of(context, command, command.Argument("source")) is not { } image)
        {
            return null;
        }

        return new(Components.Pixels(image.Width * scale / 100) + 1, Components.Pixels(image.Height * scale / 100) + 1);
    }

    /// <param name="onlyText">The text that it always shows; null if it may show any.</param>
    private static Size? LargestTextSize(ModuleDefinition module, ResolvedStyle style, StringSyntax? onlyText)
    {
        var longest = onlyText?.Value.Length ?? style.Number("maxLen", module);
        if (longest is not { } length || style.Number("size", module) is not { } times || style.Number("maxRows", module) is not { } rows)
        {
            return null;
        }

        var cell = times * FontHeightOf(style);
        return new(Components.Pixels(cell * length), Components.Pixels(cell * rows));
    }

    private static int FontHeightOf(ResolvedStyle style) =>
        style.Word("font") is { } font && Catalogue.FindBuiltIn(font) is { Kinds: EntityKinds.LibraryFont } builtIn
            ? int.Parse(builtIn.Name.AsSpan("Ascii".Length), CultureInfo.InvariantCulture)
            : LargestFont;
}
