using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Places;

/// <summary>What follows the dot in <c>stText.col</c> or <c>RS2.baud</c>.</summary>
internal static class Members
{
    public static ParameterTable? TableOf(SemanticModel model, Reference? owner) =>
        owner is null || owner.Symbol?.Is(EntityKinds.Style) == false ? null : model.MembersOf(owner);

    public static ParameterDefinition? ParameterOf(SemanticModel model, BoundCommand command, ExpressionSyntax? syntax) =>
        syntax is MemberAccessSyntax { Members: [NameSyntax member] }
            ? TableOf(model, command.ReferenceOf(syntax))?.Parameters.Find(member.Name)
            : null;

    /// <summary>The parameter that an argument is the new value of, as in <c>LOAD(stText.col, red)</c>.</summary>
    public static ParameterDefinition? LoadedBy(ArgumentPlace place) =>
        place.Index > 0 && place.Command.Is("LOAD")
            ? ParameterOf(place.Model, place.Command, place.Command.Syntax.Arguments.FirstOrDefault())
            : null;
}
