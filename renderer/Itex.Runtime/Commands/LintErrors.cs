using System.Runtime.CompilerServices;
using Itex.Language.Analysis;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Commands;

/// <summary>
/// Makes sure that no command with a lint error runs in silence. The simulator gets past some, such as a number out of range.
/// </summary>
internal static class LintErrors
{
    private static readonly ConditionalWeakTable<Project, Dictionary<CommandSyntax, Finding>> ByProject = [];

    /// <summary>What to run after a command that has an error, should it not stop the program. Null if it has none.</summary>
    public static Instruction? NoteAfter(CommandSyntax command, Origin origin)
    {
        if (origin.Document is not { } document
            || !ByProject.GetValue(origin.Machine.Project, FirstOfEachCommand).TryGetValue(command, out var error))
        {
            return null;
        }

        var place = new ProgramLocation(document, error.Span);
        var reporter = origin.Machine.Reporter;
        var hasRun = false;
        return Instruction.Of(place, () =>
        {
            if (!hasRun && !reporter.HasNoteAround(place))
            {
                reporter.Note(NoteKind.Doubtful, $"The simulator goes on, but a module may stop at this error: {error.Message}");
            }

            hasRun = true;
        });
    }

    private static Dictionary<CommandSyntax, Finding> FirstOfEachCommand(Project project)
    {
        var errors = new Dictionary<CommandSyntax, Finding>();
        foreach (var error in Linter.ErrorsIn(project))
        {
            if (error.Document.Syntax.Root.NodeAt(error.Span.Start).FirstAncestorOrSelf<CommandSyntax>() is { } command)
            {
                errors.TryAdd(command, error);
            }
        }

        return errors;
    }
}
