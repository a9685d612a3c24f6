using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Behaviour;

internal static class SendCheck
{
    public static readonly Rule NotSending = new()
    {
        Code = "ITX0807",
        Name = "port-not-sending",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A write to a port whose sending is turned off, and is never turned on again.",
        Reason = "With txi = N the port sends nothing, so what is written to it is lost.",
        Bad = """
            SETUP(RS2) { baud = 9600; txi = N; }
            LOAD(RS2, "Ready");
            """,
        Good = """
            SETUP(RS2) { baud = 9600; txi = Y; }
            LOAD(RS2, "Ready");
            """,
        NeedsEveryProject = true,
    };

    public static void Register(AnalysisContext context)
    {
        var writes = new List<Reference>();
        var switches = new List<ParameterUse>();
        var hasUnknownSetup = false;
        context.OnCommand("SETUP", command => hasUnknownSetup |= command.Table is null || command.Document.Syntax.HasErrors);
        context.OnReference(reference =>
        {
            if (reference is { Role: ReferenceRole.Write, BuiltIn: { } target } && target.Kinds.HasFlag(EntityKinds.Port)
                && !reference.HasMembers && !reference.IsUncertain)
            {
                writes.Add(reference);
            }
        });
        context.OnParameter(use =>
        {
            if (use is { Parameter.Name: "txi", IsWritten: true })
            {
                switches.Add(use);
            }
        });
        context.OnEnd(() =>
        {
            if (context.IsPartial || hasUnknownSetup || !switches.Exists(TurnsOff) || IsNamedInText(context.Model))
            {
                return;
            }

            foreach (var port in switches.GroupBy(use => use.Table.Name))
            {
                Check(context, [.. port], writes.FindAll(write => write.BuiltIn!.Name == port.Key));
            }
        });
    }

    private static void Check(AnalysisContext context, List<ParameterUse> switches, List<Reference> writes)
    {
        // Where a function or a branch turns it off, the program means to be silent at times.
        var last = switches.FindLast(use => use.Command is { RunsAtStartUp: true, IsConditional: false } && TurnsOff(use));
        if (last is null || switches.Exists(use => !TurnsOff(use) && MayRunAfter(use.Command, last.Command)))
        {
            return;
        }

        // A function may also have run earlier, while the port still sent.
        var firstCall = context.Model.Commands.FirstOrDefault(command => command.RunsAtStartUp && (command.Is("RUN") || command.Is("IF")));
        var functionsMayRunBefore = firstCall?.Order < last.Command.Order;
        var lost = writes.Find(write => write.Command.RunsAtStartUp ? write.Command.Order > last.Command.Order : !functionsMayRunBefore);
        if (lost is not null)
        {
            context.Report(
                NotSending,
                lost.Document,
                lost.Span,
                $"{Wording.Quote(lost.Name)} sends nothing, since {Reporting.Place(last.Document, last.Span, lost.Document)} "
                + "sets txi to N and nothing changes it again. Set it to Y.");
        }
    }

    private static bool TurnsOff(ParameterUse use) => use.Choice?.Name == "N" || IsLoadOfWord(use.Command, "N");

    private static bool IsLoadOfWord(BoundCommand command, string word) =>
        command.Is("LOAD") && command.Syntax.Arguments is [_, NameSyntax value]
        && value.Name.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool MayRunAfter(BoundCommand command, BoundCommand other) => !command.RunsAtStartUp || command.Order >= other.Order;

    /// <summary>A pointer's target or the commands in a text may set it too.</summary>
    private static bool IsNamedInText(SemanticModel model) => model.Project.Documents
        .SelectMany(document => document.Syntax.Root.DescendantsAndSelf())
        .Any(node => node is StringSyntax text && text.Raw.Contains("txi", StringComparison.OrdinalIgnoreCase));
}
