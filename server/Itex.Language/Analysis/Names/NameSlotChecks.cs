using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

/// <summary>
/// The cases of <c>wrong-kind</c> in which a number, a dotted part or a built-in name stands for a name of the program.
/// No source describes them, so each is a warning.
/// </summary>
internal static class NameSlotChecks
{
    private const EntityKinds WithoutMembers = EntityKinds.Function | EntityKinds.Loop | EntityKinds.Interrupt | EntityKinds.Library;

    public static void Register(AnalysisContext context, Rule rule)
    {
        context.OnReference(reference =>
        {
            if (ProblemWith(reference) is { } message && !reference.IsUncertain && reference.Command != context.Disordered)
            {
                context.Report(rule, reference.Document, reference.Span, message, DiagnosticSeverity.Warning);
            }
        });
        context.OnCommand("LOAD", command =>
        {
            if (command.Syntax.Arguments is [_, var value] && value is NumberSyntax or StringSyntax { Raw: "" } && !command.IsUncertain
                && LoadedNames.ExpectedBy(command) is not EntityKinds.None and var kinds && !HasParameterCheck(command, value))
            {
                var message = $"{command.Document.Quote(value.Span)} is no name, but LOAD needs {WrongKindAnalyzer.Describe(kinds)} here.";
                context.Report(rule, command.Document, value.Span, message, DiagnosticSeverity.Warning);
            }
        });
    }

    /// <summary>A number for a style's parameter is reported as a bad value.</summary>
    private static bool HasParameterCheck(BoundCommand load, ExpressionSyntax value) =>
        value is NumberSyntax && LoadedNames.ParameterOf(load.References[0]) is not null;

    private static string? ProblemWith(Reference reference)
    {
        var isBuiltInEntity = reference.BuiltIn is { Kinds: not EntityKinds.Page and var kinds } && (kinds & EntityKinds.Entity) != 0;
        if (isBuiltInEntity && reference.Command.Is("DEL"))
        {
            return $"{Wording.Quote(reference.Name)} is built in, so it cannot be deleted.";
        }

        if (reference is { Slot: { Shape: ArgumentShape.Path, Kinds: EntityKinds.None }, Kinds: EntityKinds.Variable }
            && reference.Role == ReferenceRole.Read && !MayHoldName(reference))
        {
            return $"{Wording.Quote(reference.Name)} holds a number, but {reference.Command.Definition?.Name} needs a path here.";
        }

        if (!reference.HasMembers || reference.Role == ReferenceRole.Mention || reference.Kinds == EntityKinds.None)
        {
            return null;
        }

        if ((reference.Kinds & ~WithoutMembers) == 0)
        {
            return $"{Wording.Quote(reference.Name)} is {EntityKindNames.Describe(reference.Kinds)}, which has no parts to follow a dot.";
        }

        var takesValue = (reference.Expected & EntityKinds.Variable) != 0;
        if (takesValue || MayHoldName(reference))
        {
            return null;
        }

        var written = reference.Document.Quote(reference.Syntax.Parent!.Span);
        var needed = WrongKindAnalyzer.Describe(reference.Expected);
        return $"{written} is a value, but {reference.Command.Definition?.Name} needs {needed} here.";
    }

    /// <summary>An element of an array of texts or pointers may stand for a name, and so may a member of a structure.</summary>
    private static bool MayHoldName(Reference owner) => owner.Symbol is { } symbol
        && (symbol.Is(EntityKinds.Struct)
            || (symbol.Is(EntityKinds.Variable) && symbol.Style?.Word("type") is null or "TEXT" or "POINTER"));
}
