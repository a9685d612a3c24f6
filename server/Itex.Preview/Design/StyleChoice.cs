using System.Globalization;
using Itex.Editor.Colours;
using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>The style for something new: one of the project's that fits, or else a new one.</summary>
internal sealed class StyleChoice(DesignEdit edit, Backdrop backdrop)
{
    private const string Accent = @"\\1F6FEB";

    public Backdrop Backdrop => backdrop;

    private string Ink => backdrop.Ink;

    public string ForPage()
    {
        var fitting = Candidates(EntityKinds.PageStyle)
            .Where(style => style.Word("type") == "normal" && Sets(style, "sizeX", "sizeY", "posX", "posY") == 0);
        return fitting.FirstOrDefault()?.Name ?? Add("page", "Page", ("back", "black"));
    }

    public string ForText() => PlainTexts().FirstOrDefault(StandsOut)?.Name ?? Add("text", "Text", ("font", "Ascii16"), ("col", Ink));

    /// <summary>That of another text that shows a variable, if there is one.</summary>
    public string ForValue()
    {
        var ofValues = edit.Draft.Model.Commands
            .Where(command => command.Is("TEXT") && command.CreatesComponent() && ShowsVariable(command))
            .Select(command => command.Style).ToHashSet();
        return PlainTexts().Where(ofValues.Contains).FirstOrDefault(StandsOut)?.Name ?? ForText();

        static bool ShowsVariable(BoundCommand text) =>
            text.ReferenceOf(text.Syntax.Arguments.ElementAtOrDefault(1))?.Symbol?.Is(EntityKinds.Variable) == true;
    }

    /// <param name="colour">That of the label on the button that the new one is like.</param>
    public string ForLabel(string colour) =>
        PlainTexts().FirstOrDefault(style => style.Word("curRel") == "CC" && ColourOf(style, "col") == ColourNotation.Read(colour)
            && RowHeightOf(style) <= 24)?.Name
        ?? Add("label", "Text", ("font", "Ascii16"), ("col", colour));

    public string ForButton()
    {
        var border = backdrop.Shows(ColourNotation.Read(Accent)!.Value) ? Accent : Ink;
        return Add("button", "Draw", ("type", "box"), ("back", Accent), ("col", border));
    }

    public string ForImage() =>
        Candidates(EntityKinds.ImageStyle).FirstOrDefault(style => Sets(style, "scale", "back", "action") == 0)?.Name
        ?? Add("image", "Image", ("curRel", "CC"));

    /// <param name="type">A box, circle, line or trace. The style of a button is left to buttons.</param>
    public string ForShape(string type)
    {
        var ofButtons = ButtonLook.All(edit.Draft.Model).Select(look => look.Picture.Style).ToHashSet();
        var fitting = Candidates(EntityKinds.DrawStyle).Where(style => style.Word("type") == type && !ofButtons.Contains(style));
        return fitting.FirstOrDefault(StandsOut)?.Name ?? type switch
        {
            "trace" => Add("graph", "Draw", ("type", type), ("col", "lime"), ("back", @"\\303840")),
            _ => Add(type, "Draw", ("type", type), ("col", Ink)),
        };
    }

    /// <summary>How wide the simulator draws a text in a style.</summary>
    public int WidthOf(string text, ResolvedStyle style) =>
        text.Split('\n').Max(row => edit.Metrics.WidthOf(row, new(RowHeightOf(style))));

    /// <summary>Null where the style has none, or a variable gives it.</summary>
    public static uint? ColourOf(ResolvedStyle style, string parameter) =>
        ColourNotation.Read(style.Find(parameter) is { } value ? StyleEdits.WrittenOf(value) : style.Word(parameter) ?? "");

    /// <summary>How many of these parameters it gives a value other than the default.</summary>
    private static int Sets(ResolvedStyle style, params IEnumerable<string> parameters) => parameters.Count(name =>
        style.Type!.Parameters.Find(name) is { } parameter && style.Find(parameter) is not null && style.Word(name) != parameter.Default);

    private int RowHeightOf(ResolvedStyle style)
    {
        var font = style.Word("font") ?? "";
        var file = edit.Draft.Model.Find(font)?.Declaration.Command.Syntax.Arguments.LastOrDefault() as StringSyntax;
        var size = int.TryParse(style.Word("size"), CultureInfo.InvariantCulture, out var times) ? times : 1;
        return new TextFont(TextFont.HeightFromName(file?.Value ?? font), size).RowHeight;
    }

    private bool StandsOut(ResolvedStyle style)
    {
        var fill = style.Word("type") == "line" ? null : ColourOf(style, "back");
        return new[] { ColourOf(style, "col"), fill }.OfType<uint>().Any(backdrop.Shows);
    }

    /// <summary>Those of the size of ordinary text come first.</summary>
    private IEnumerable<ResolvedStyle> PlainTexts() => Candidates(EntityKinds.TextStyle)
        .Where(style => Sets(style, "back", "width", "height") == 0)
        .OrderBy(style => RowHeightOf(style) is < 12 or > 24);

    /// <summary>Those that are used on pages like this one come first. Then come those that others start from, and the most used.</summary>
    private IEnumerable<ResolvedStyle> Candidates(EntityKinds kind)
    {
        var model = edit.Draft.Model;
        var definitions = edit.Definitions;
        var pageStyle = edit.HasPage ? edit.View.Page.StyleName : null;
        var users = model.Commands.Where(command => command.Is("PAGE") || command.CreatesComponent()).ToLookup(command => command.Style);
        return model.Commands.Where(command => command.Is("STYLE") && definitions.IsInTime(command))
            .Select(command => command.Style).OfType<ResolvedStyle>()
            .Where(style => style.Type?.Kind == kind && Sets(style, "rotate", "opacity") == 0 && !StyleEdits.LoadsInto(style).Any())
            .OrderByDescending(style => users[style].Any(user => (user.Page ?? user).Style?.Name == pageStyle))
            .ThenBy(style => style.Base?.Command is not null)
            .ThenByDescending(style => users[style].Count());
    }

    private string Add(string words, string type, params IReadOnlyList<(string, string)> settings) =>
        edit.Definitions.AddStyle(words, Catalogue.StyleTypes.Find(type)!, type, settings);
}
