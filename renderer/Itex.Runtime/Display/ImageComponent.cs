using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

internal sealed class ImageComponent : Component
{
    private static readonly string[] Directions = [.. Catalogue.StyleTypes.Find("Image")!.Parameters.Find("action")!.Choices
        .Select(choice => choice.Name).Where(name => DirectionOf(name) != Size.Empty)];

    private int appearances;

    public ImageComponent(string name, Style style, Point position, Picture? picture, ComponentContext context)
        : base(name, EntityKinds.Image, new(style, position), context) => Change(picture);

    private void Change(Picture? picture)
    {
        if (picture?.Refusal(State.Style.Current.Whole("scale")) is { } refusal)
        {
            Context.Scheduler.Reporter.Tolerate(ProgramFaultException.ImageTooBig(refusal));
            picture = null;
        }

        State = State with { Picture = picture };
        Context.Screen.Slides.Expect(this);
    }

    /// <summary>How it comes on to the screen this time; null for at once.</summary>
    public ImageSlide? NextSlide()
    {
        var style = Shown.Style.Shown;
        var action = style.Word("action");
        var direction = DirectionOf(action == "all" ? Directions[appearances++ % Directions.Length] : action);
        return direction.IsEmpty || ShownItem is not { } item ? null : new(direction, style.Whole("step"), item.Bounds.Size);
    }

    protected override void Load(ReadOnlySpan<Value> values) => Change(Context.Library.PictureOf(Value.Join(values).ToString()));

    // A style's scale can be raised by LOAD after the image was checked.
    protected override SceneItem? Build(ComponentState state, Parameters style) =>
        state.Picture is { } picture && picture.Refusal(style.Whole("scale")) is null
            ? new ImageItem(picture)
            {
                Name = Name,
                Position = state.Position,
                Scale = style.Whole("scale"),
                Key = style.Colour("back") is > 0 and var key ? key : null,
            }
            : null;

    private static Size DirectionOf(string action) => new(
        action.EndsWith("left", StringComparison.Ordinal) ? -1 : action.EndsWith("right", StringComparison.Ordinal) ? 1 : 0,
        action.StartsWith("up", StringComparison.Ordinal) ? -1 : action.StartsWith("down", StringComparison.Ordinal) ? 1 : 0);
}
