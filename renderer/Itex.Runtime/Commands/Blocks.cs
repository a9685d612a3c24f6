using Itex.Language.Files;
using Itex.Language.Syntax;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Commands;

/// <summary>Turns syntax into instructions.</summary>
internal static class Blocks
{
    // Parsing and binding cost about a step for each character, and this much for each text.
    private const int StepsPerText = 20;

    public static Block OfFile(SourceDocument document, Machine machine)
    {
        var origin = new Origin(document, machine);
        return new(() => document.Problem is { } problem
            ? [Fault(origin.At(default), problem.Message)]
            : InstructionsOf(document.Syntax.Root.Statements, origin, new(document.Syntax.Errors.Where(error => !error.IsWarning))));
    }

    /// <summary>Commands in a text, whose last <c>;</c> may be left off.</summary>
    public static Block OfText(string text, Machine machine)
    {
        machine.Meter.Charge(StepsPerText + text.Length);
        var tree = SyntaxTree.Parse(text);
        var end = tree.Root.Statements is [.., var last] ? last.Span.End : 0;
        var errors = tree.Errors.Where(
            error => !error.IsWarning && (error.Kind != SyntaxErrorKind.MissingSemicolon || error.Span.End < end));
        return new(() => InstructionsOf(tree.Root.Statements, new(null, machine), new(errors)));
    }

    /// <summary>As on the module, all before the first syntax error runs. An error inside a body stops the command that holds it.</summary>
    public static IEnumerable<Instruction> InstructionsOf(
        ImmutableArray<StatementSyntax> statements, Origin origin, Queue<SyntaxError> errors)
    {
        for (var i = 0; i < statements.Length || errors.Count > 0; i++)
        {
            var next = i + 1 < statements.Length ? statements[i + 1] : null;
            while (errors.TryPeek(out var error) && (next is null || error.Span.Start < next.Span.Start))
            {
                yield return Fault(origin.At(error.Span), errors.Dequeue().Message);
            }

            if (i < statements.Length && statements[i] is CommandSyntax { HasErrors: false } command)
            {
                yield return new CommandInstruction(command, next as CommandSyntax, origin);
                if (LintErrors.NoteAfter(command, origin) is { } note)
                {
                    yield return note;
                }
            }

            if (i < statements.Length && statements[i].Redraws)
            {
                yield return Instruction.Of(origin.At(statements[i].Span), origin.Machine.Screen.Redraw);
            }
        }
    }

    private static Instruction Fault(ProgramLocation? location, string message) =>
        Instruction.Of(location, () => throw ProgramFaultException.Documented(DocumentedFact.Syntax, message));
}
