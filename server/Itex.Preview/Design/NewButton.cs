using System.Drawing;
using System.Globalization;
using Itex.Editor.Design;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>The commands of a new button. It looks like the project's own if one can be seen there, and is wide enough for its label.</summary>
internal sealed class NewButton(DesignEdit edit, StyleChoice styles, string label)
{
    private const int Padding = 8;

    /// <summary>Each look that is tried has to be drawn.</summary>
    private const int MostLooksTried = 8;

    private static readonly Size UsualSize = new(100, 48);

    /// <summary>The command that makes its picture: DRAW or IMG.</summary>
    public string PictureCommand => Look?.Picture.Definition!.Name ?? "DRAW";

    private ButtonLook? Look { get; } = BestLook(edit, styles, label);

    /// <param name="names">Those of the picture, the label and the key.</param>
    public List<NewComponent> Write(IReadOnlyList<string> names, string handler)
    {
        var labelStyle = Look is { HasWords: true } ? Look.Label.Style!.Name : styles.ForLabel(ColourOfLabel());
        var needed = styles.WidthOf(label, edit.Draft.Model.Find(labelStyle)!.Style!) + (2 * Padding);
        var size = Look?.Size ?? UsualSize;
        var growth = new Size(PictureCommand == "DRAW" ? Math.Max(0, needed + (needed % 2) - size.Width) : 0, 0);
        string[] content = PictureCommand == "DRAW"
            ? Numbers((Look is null ? size : ButtonLook.SizeOf(Look.Picture)!.Value) + growth)
            : [Look!.Picture.Document.Syntax.TextOf(Look.Picture.Argument("source")!)];
        var pictureStyle = Look?.Picture.Style!.Name ?? styles.ForButton();
        var actsOnce = Look?.Key.Style is { } style && style.Word("type") == "touch" && style.Word("action") != "change"
            && style.Word("repeat") == "0";
        var keyStyle = actsOnce ? Look!.Key.Style!.Name : "TOUCH";
        return
        [
            new(PictureCommand, [names[0], .. content, pictureStyle]) { SharesLine = SharesLine(Look?.Picture) },
            new("TEXT", [names[1], QuotedText.Of(label, edit.Draft.Model), labelStyle]) { SharesLine = SharesLine(Look?.Label) },
            new("KEY", [names[2], handler, .. Numbers(size + growth), keyStyle]) { SharesLine = SharesLine(Look?.Key) },
        ];
    }

    private static string[] Numbers(Size size) =>
        [size.Width.ToString(CultureInfo.InvariantCulture), size.Height.ToString(CultureInfo.InvariantCulture)];

    private static bool SharesLine(BoundCommand? command) =>
        command is not null && !command.Document.Text.StartsLine(command.Syntax.Span.Start);

    /// <summary>A picture from a file cannot grow, so it must have room. After that, one on this page, with words, and common.</summary>
    private static ButtonLook? BestLook(DesignEdit edit, StyleChoice styles, string label)
    {
        var definitions = edit.Definitions;
        var page = edit.View.Page.Name;
        return ButtonLook.All(edit.Draft.Model)
            .Where(look => new[] { look.Picture, look.Label, look.Key }.All(IsInTime))
            .Where(look => look.Picture.Is("DRAW") || styles.WidthOf(label, look.Label.Style!) + Padding <= look.Size.Width)
            .GroupBy(look => (look.Picture.Style, look.Label.Style, look.Size, look.HasWords))
            .OrderByDescending(alike => alike.Any(IsOnThisPage))
            .ThenByDescending(alike => alike.Key.HasWords)
            .ThenByDescending(alike => alike.Count())
            .Select(alike => alike.FirstOrDefault(IsOnThisPage) ?? alike.First())
            .Take(MostLooksTried)
            .FirstOrDefault(CanBeSeen);

        bool CanBeSeen(ButtonLook look) => (ItemOf(look.Picture), ItemOf(look.Label)) is ({ } picture, TextItem text)
            && styles.Backdrop.ShowsLabel(text, picture)
            && (IsOnThisPage(look) || styles.Backdrop.ShowsPicture(picture));

        SceneItem? ItemOf(BoundCommand part) => edit.Trial.Before.Items.GetValueOrDefault(part.Declaration?.Name ?? "");

        bool IsOnThisPage(ButtonLook look) => look.Key.Page?.Declaration?.Name == page;

        bool IsInTime(BoundCommand part) => new[] { part.Argument("style"), part.Argument("source") }
            .Select(argument => part.ReferenceOf(argument)?.Symbol)
            .All(symbol => symbol is null || definitions.IsInTime(symbol.Declaration.Command));
    }

    private string ColourOfLabel() => Look?.Label.Style!.Find("col") is { } colour ? StyleEdits.WrittenOf(colour) : "white";
}
