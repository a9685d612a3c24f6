using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Calc;

/// <summary>The CALC methods that ask about an entity.</summary>
internal static class EntityMethods
{
    private const int StepsPerLayout = 10;

    public static Method? Find(string name) => name switch
    {
        "PIXX" => c => c.Plus(SizeOf(c).Width, 1),
        "PIXY" => c => c.Plus(SizeOf(c).Height, 1),
        "POSX" => c => c.Plus(PositionOf(c).X, 2),
        "POSY" => c => c.Plus(PositionOf(c).Y, 2),
        "EALIGN" => c => Value.Of((int)AnchorOf(c.Operands[0].Place().Entity)),
        "EXISTS" => Exists,
        "VEXISTS" => c => Value.Of(c.Context.Names.Find(c.Text(0), EntityKinds.Entity) is not null),
        "EINFO" => c => Value.Of(InfoOf(c)),
        _ => null,
    };

    private static Size SizeOf(Calculation c)
    {
        c.Context.Meter.Charge(StepsPerLayout);
        return c.Operands[0].Place().Entity switch
        {
            Component component => component.CurrentItem?.Bounds.Size,
            Page page => page.Bounds.Size,
            LibraryImage image => image.Picture?.Size,
            _ => null,
        } ?? Size.Empty;
    }

    private static Point PositionOf(Calculation c) => (c.Count > 1 ? c.Operands[1] : c.Operands[0]).Place().Entity switch
    {
        Component component => component.State.Position,
        Page page => page.Bounds.Location,
        _ => Point.Empty,
    };

    private static Scenes.Anchor AnchorOf(Entity entity) =>
        ((entity as Component)?.State.Style ?? entity as Style)?.Current is { } style && style.Find("curRel") is not null
            ? Component.AnchorOf(style)
            : Scenes.Anchor.TL;

    // A pointer stands for its target here too, which is how a program asks whether it is safe to follow.
    private static Value Exists(Calculation c) => Value.Of(c.Operands[0] switch
    {
        NameOperand { Found: null } => false,
        NameOperand named => named.Unfollowed() is not { Entity: Variable { IsPointer: true } pointer } place
            || c.Context.Names.Find(pointer.TargetAt(place.Offset).Split('.')[0], EntityKinds.Entity) is not null,
        _ => c.Context.Names.Find(c.Text(0), EntityKinds.Entity) is not null,
    });

    private static string InfoOf(Calculation c)
    {
        var names = c.Context.Names;
        var place = c.Operands[0] switch
        {
            NameOperand { Found: null } => null,
            NameOperand named => named.Unfollowed(),
            _ => names.FindPath(c.Text(0), EntityKinds.Entity),
        };
        return place is null ? "(free)" : InfoOf(place.Value, names);
    }

    private static string InfoOf(Place place, NameTable names) =>
        place.Entity is Variable { IsPointer: true } pointer && place.Depth == pointer.Dimensions.Length
            && names.Find(pointer.TargetAt(place.Offset), EntityKinds.Entity) is { } target
            ? $"{InfoOf(pointer)}>{InfoOf(target)}"
            : InfoOf(place.Entity);

    private static string InfoOf(Entity entity) => entity.Name + "(" + entity switch
    {
        Variable variable => "var." + (variable.IsPointer ? "ptr" : variable.Type.Name.ToLowerInvariant())
            + string.Concat(variable.Dimensions.Select(size => $"[{size}]")),
        Style => "style",
        _ => entity.Kinds switch
        {
            EntityKinds.Page => "page",
            EntityKinds.Text => "text",
            EntityKinds.Image or EntityKinds.LibraryImage => "img",
            EntityKinds.Draw => "draw",
            EntityKinds.Key => "key",
            EntityKinds.Function => "func",
            EntityKinds.Loop => "loop",
            EntityKinds.Interrupt => "int",
            EntityKinds.Struct => "struct",
            EntityKinds.LibraryFont => "font",
            EntityKinds.LibrarySound => "wav",
            _ => "fixed",
        },
    } + ")";
}
