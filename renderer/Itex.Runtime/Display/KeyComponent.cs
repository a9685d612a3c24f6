using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

/// <param name="size">For a matrix key, its two pins.</param>
/// <param name="handlers">One, for the style's action; or for down, up and perhaps repeat.</param>
internal sealed class KeyComponent(string name, Style style, Point position, Size size, Block[] handlers, ComponentContext context)
    : Component(name, EntityKinds.Key, new(style, position), context)
{
    public Size Size { get; } = size;

    public bool IsMatrix => State.Style.Current.Word("type") == "keyio";

    public Block? Down => handlers.Length > 1 || Action != "up" ? handlers[0] : null;

    public Block? Up => handlers.Length switch
    {
        > 1 => handlers[1],
        _ when Action != "down" => handlers[0],
        _ => null,
    };

    public Block? Repeat => handlers.Length > 2 ? handlers[2] : Down;

    private string Action => State.Style.Current.Word("action");

    public override void Retire(bool isDeleted)
    {
        base.Retire(isDeleted);
        Context.Screen.LooseKeys.Remove(Name);
    }

    protected override SceneItem? Build(ComponentState state, Parameters style) =>
        style.Word("type") == "keyio" ? null : new KeyItem(Size) { Name = Name, Position = state.Position };
}
