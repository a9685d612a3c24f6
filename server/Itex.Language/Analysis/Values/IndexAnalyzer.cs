using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Values;

internal sealed class IndexAnalyzer : Analyzer
{
    private static readonly Rule OutOfBounds = new()
    {
        Code = "ITX0408",
        Name = "index-out-of-bounds",
        Severity = DiagnosticSeverity.Error,
        Summary = "A constant index past the end of its array, or more indexes than it has dimensions.",
        Reason = "Elements count from 0, so the last of four is number 3. No source says what an index too many does, so that is a "
            + "warning.",
        Fact = "An array has the sizes that its VAR gives, and its elements count from 0 (online reference).",
        Bad = """
            VAR(levels, 0, U8, 4);
            LOAD(levels.4, 1);
            """,
        Good = """
            VAR(levels, 0, U8, 4);
            LOAD(levels.3, 1);
            """,
    };

    public override ImmutableArray<Rule> Rules => [OutOfBounds];

    public override void Initialize(AnalysisContext context) => context.OnReference(reference =>
    {
        if (reference.Syntax.Parent is not MemberAccessSyntax access || !reference.HasMembers || reference.Role == ReferenceRole.Mention
            || reference.Symbol is not { Kinds: EntityKinds.Variable, Declarations.Count: 1 } array || array.Declaration.Command.IsUncertain
            || (array.IsPointer && array.Dimensions.IsEmpty) || reference.IsUncertain || context.RunTimeNames.IsLikelyDefined(array.Name))
        {
            return;
        }

        var name = Wording.Quote(array.Name);
        var isOnlyDefinition = !context.RunTimeNames.MayBeDefined(array.Name);
        for (var i = 0; i < access.Members.Length; i++)
        {
            if (access.Members[i] is not NumberSyntax index)
            {
                continue;
            }

            // No source says what a dot does after a plain variable, or after an element.
            if (i >= array.Dimensions.Length)
            {
                var message = array.Dimensions.IsEmpty ? $"{name} is not an array. Give its VAR a size after the style."
                    : $"{name} has only {Wording.Count(array.Dimensions.Length, "dimension")}. Leave out this index.";
                context.Report(OutOfBounds, reference.Document, index.Span, message, DiagnosticSeverity.Warning);
                return;
            }

            if (array.Dimensions[i] is > 0 and var size && index.Value >= size)
            {
                var message = $"{reference.Document.Quote(index.Span)} is past the end of {name}. Use 0 to {Reporting.Figure(size - 1)}.";
                context.Report(OutOfBounds, reference.Document, index.Span, message, Reporting.ErrorIf(isOnlyDefinition));
            }
        }
    });
}
