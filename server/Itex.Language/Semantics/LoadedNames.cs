using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>The destinations of LOAD whose value is a name: an image, a component's style, or a parameter such as <c>font</c>.</summary>
internal static class LoadedNames
{
    public static EntityKinds ExpectedBy(BoundCommand load) => load.References is [var target, ..] ? ExpectedBy(target) : EntityKinds.None;

    /// <summary>What the value must name; none if it is no name, or if the text does not say what the destination is.</summary>
    public static EntityKinds ExpectedBy(Reference target)
    {
        if (target is not { Role: ReferenceRole.Write, Symbol: { } symbol })
        {
            return EntityKinds.None;
        }

        if (!target.HasMembers)
        {
            return symbol.Kinds == EntityKinds.Image ? EntityKinds.LibraryImage : EntityKinds.None;
        }

        if (target.Syntax.Parent is MemberAccessSyntax { IsStyleMember: true })
        {
            return StyleKindOf(symbol.Kinds);
        }

        return ParameterOf(target) is { Shape: ParameterShape.Name } parameter ? parameter.Kinds : EntityKinds.None;
    }

    /// <summary>The parameter after the dot, where a style of a known type stands before it.</summary>
    public static ParameterDefinition? ParameterOf(Reference target) =>
        target.Symbol is { Style.Type: { } type } style && style.Kinds == type.Kind
        && target.Syntax.Parent is MemberAccessSyntax { Members: [NameSyntax member] }
            ? type.Parameters.Find(member.Name)
            : null;

    private static EntityKinds StyleKindOf(EntityKinds component) => component switch
    {
        EntityKinds.Text => EntityKinds.TextStyle,
        EntityKinds.Image => EntityKinds.ImageStyle,
        EntityKinds.Draw => EntityKinds.DrawStyle,
        EntityKinds.Key => EntityKinds.KeyStyle,
        _ => EntityKinds.None,
    };
}
