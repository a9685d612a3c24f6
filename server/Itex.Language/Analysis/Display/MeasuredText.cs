using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Display;

/// <summary>The size that the user's module gives a text, where the source and <c>itex-module.json</c> leave no doubt.</summary>
internal static class MeasuredText
{
    /// <summary>Each of these makes the box differ from the characters, or turns it.</summary>
    private static readonly string[] BoxParameters = ["width", "height", "padding", "rotate"];

    public static Size? SizeOf(Project project, StringSyntax text, ResolvedStyle style)
    {
        var changesBox = BoxParameters.Any(parameter => style.Find(parameter) is { Text: not "0" });
        if (changesBox || MayChange(project.Model, style) || FontOf(project, style) is not { Measured: { } measured, Height: { } height })
        {
            return null;
        }

        if (style.Word("xTrim") is not { } trim || measured.WidthsFor(isTrimmed: trim != "N") is not { } widths
            || style.Number("size", project.Module) is not { } times || RowsOf(project, text.Value, style, widths) is not { } rows)
        {
            return null;
        }

        var width = rows.Max(row => widths.WidthOf(row));
        return new(Components.Pixels(width * times), Components.Pixels(rows.Length * height * times));
    }

    /// <summary>Null if the style cuts the text, which another rule reports, or if a character was not measured.</summary>
    private static string[]? RowsOf(Project project, string text, ResolvedStyle style, MeasuredWidths widths)
    {
        var rows = text.Split(["\r\n", "\n\r", "\r", "\n"], StringSplitOptions.None);
        var isShownWhole = rows.Length <= style.Number("maxRows", project.Module)
            && rows.Sum(row => row.Length) <= style.Number("maxLen", project.Module);
        var isMeasured = rows.All(row => row.EnumerateRunes().All(character => widths.AdvanceOf(character) is not null));
        return isShownWhole && isMeasured ? rows : null;
    }

    private static bool MayChange(SemanticModel model, ResolvedStyle style) =>
        model.Find(style.Name) is { } symbol && (symbol.Declarations.Count > 1 || symbol.Uses.Any(use => use.Role == ReferenceRole.Write));

    private static FontSettings? FontOf(Project project, ResolvedStyle style)
    {
        if (style.Word("font") is not { } name)
        {
            return null;
        }

        if (project.Model.Find(name) is { } own)
        {
            return own is { Declarations: [{ Command.Syntax.Arguments: [_, StringSyntax path] }], Kinds: EntityKinds.LibraryFont }
                ? ProjectFonts.OfFile(project, CardPath.Parse(path))
                : null;
        }

        return Catalogue.FindBuiltIn(name) is { Kinds: EntityKinds.LibraryFont } builtIn
            ? ProjectFonts.OfBuiltIn(project, builtIn.Name)
            : null;
    }
}
