using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Preview.Design;

/// <summary>A picture, a label and a key at one point, as the author has written them. A new button can be made like it.</summary>
internal sealed record ButtonLook(BoundCommand Picture, BoundCommand Label, BoundCommand Key, Size Size)
{
    /// <summary>A label such as "+" is often in a font that is too large for words.</summary>
    public bool HasWords => Label.Argument("value") is StringSyntax text && text.Value.Count(char.IsLetter) > 1;

    public static IEnumerable<ButtonLook> All(SemanticModel model) =>
        from page in model.Commands
        where page.Is("PAGE")
        let placed = PosnCursor.Follow(model, page).ToList()
        from index in Enumerable.Range(0, Math.Max(0, placed.Count - 2))
        let look = Of(placed[index], placed[index + 1], placed[index + 2])
        where look is not null
        select look;

    public static Size? SizeOf(BoundCommand command) =>
        (command.Argument("width"), command.Argument("height")) is (NumberSyntax { Value: > 0 } width, NumberSyntax { Value: > 0 } height)
            ? new(Coordinates.PixelsOf(width.Value), Coordinates.PixelsOf(height.Value))
            : null;

    private static ButtonLook? Of(ComponentPosition picture, ComponentPosition label, ComponentPosition key)
    {
        var isBox = picture.Command.Is("DRAW", "create") && SizeOf(picture.Command) is not null
            && picture.Command.Style?.Word("type") == "box";
        var isImage = picture.Command.Is("IMG")
            && picture.Command.ReferenceOf(picture.Command.Argument("source"))?.Kinds == EntityKinds.LibraryImage;
        var isAtOnePoint = picture.Position is not null && picture.Position == label.Position && picture.Position == key.Position;
        var isCentred = new[] { picture, label, key }.All(part => part.Command.Style?.Word("curRel") == "CC");
        return (isBox || isImage) && label.Command.Is("TEXT") && key.Command.Is("KEY") && isAtOnePoint && isCentred
            && SizeOf(key.Command) is { } size
            ? new(picture.Command, label.Command, key.Command, size)
            : null;
    }
}
