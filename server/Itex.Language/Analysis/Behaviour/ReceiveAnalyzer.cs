using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Behaviour;

internal sealed class ReceiveAnalyzer : Analyzer
{
    private static readonly Rule NotReceiving = new()
    {
        Code = "ITX0804",
        Name = "port-not-receiving",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A receive interrupt on a port that is not set up to receive.",
        Reason = "The default of rxi is N, so the interrupt never happens.",
        Bad = """
            SETUP(RS2) { baud = 9600; }
            INT(intHost, RS2RXC, [LOAD(BUZZ, 20);]);
            """,
        Good = """
            SETUP(RS2) { baud = 9600; rxi = Y; }
            INT(intHost, RS2RXC, [LOAD(BUZZ, 20);]);
            """,
        NeedsEveryProject = true,
    };

    public override ImmutableArray<Rule> Rules => [NotReceiving, SendCheck.NotSending];

    public override void Initialize(AnalysisContext context)
    {
        SendCheck.Register(context);
        if (!context.SeesEverything)
        {
            return;
        }

        var sources = new List<Reference>();
        var receiving = new HashSet<string>();
        var hasUnknownSetup = false;
        context.OnCommand("INT", command => sources.AddRange(command.References.Where(reference => reference.BuiltIn?.Port is not null)));
        context.OnCommand("SETUP", command => hasUnknownSetup |= command.Table is null || command.Document.Syntax.HasErrors);
        context.OnParameter(use =>
        {
            // An unknown parameter may be a slip for rxi.
            if (use.Table.Kind == EntityKinds.None && use.Parameter?.Name is null or "rxi" or "set" && use.Choice?.Name != "N")
            {
                receiving.Add(use.Table.Name);
            }
        });
        context.OnEnd(() =>
        {
            foreach (var source in sources)
            {
                if (source.BuiltIn!.Port is { } port && !hasUnknownSetup && !receiving.Contains(port) && !context.MayBeUsedUnseen(port))
                {
                    var message = $"{Wording.Quote(source.Name)} never happens, since {port} does not receive. "
                        + $"Set rxi = Y; in SETUP({port}).";
                    context.Report(NotReceiving, source.Document, source.Span, message);
                }
            }
        });
    }
}
