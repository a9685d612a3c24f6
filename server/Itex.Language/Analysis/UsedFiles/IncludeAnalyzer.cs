using Itex.Language.Analysis.Notation;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.UsedFiles;

internal sealed class IncludeAnalyzer : Analyzer
{
    private static readonly Rule TooDeep = new()
    {
        Code = "ITX0608",
        Name = "include-depth",
        Severity = DiagnosticSeverity.Error,
        Summary = "An INC more than seven levels below the main file.",
        Reason = "The module follows only seven levels. One INC can name several files.",
        Fact = "INC nests up to seven levels (guide, 1.4.1).",
        Bad = """
            INC("SDHC/1.mnu");
            //- 1.mnu
            INC("SDHC/2.mnu");
            //- 2.mnu
            INC("SDHC/3.mnu");
            //- 3.mnu
            INC("SDHC/4.mnu");
            //- 4.mnu
            INC("SDHC/5.mnu");
            //- 5.mnu
            INC("SDHC/6.mnu");
            //- 6.mnu
            INC("SDHC/7.mnu");
            //- 7.mnu
            INC("SDHC/8.mnu");
            //- 8.mnu
            WAIT(100);
            """,
        Good = """
            INC("SDHC/1.mnu", "SDHC/2.mnu");
            //- 1.mnu
            WAIT(100);
            //- 2.mnu
            WAIT(200);
            """,
    };

    private static readonly Rule Cycle = new()
    {
        Code = "ITX0609",
        Name = "include-cycle",
        Severity = DiagnosticSeverity.Error,
        Summary = "A file that includes itself, directly or through others.",
        Reason = "INC has no guard, so the module would read the files again until it is too deep.",
        Fact = "INC nests up to seven levels, and a cycle passes any number of them (guide, 1.4.1).",
        Bad = """
            INC("SDHC/vars.mnu");
            //- vars.mnu
            INC("SDHC/TU480A.mnu");
            """,
        Good = """
            INC("SDHC/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
    };

    private static readonly Rule Repeated = new()
    {
        Code = "ITX0610",
        Name = "repeated-include",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A file with definitions that start-up includes twice.",
        Reason = "The module runs it again, so all that it defines is defined twice.",
        Bad = """
            INC("SDHC/vars.mnu");
            INC("SDHC/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
        Good = """
            INC("SDHC/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
    };

    private static readonly Rule NotFollowed = new()
    {
        Code = "ITX0612",
        Name = "include-not-followed",
        Severity = DiagnosticSeverity.Info,
        Summary = "An INC whose path is in a variable.",
        Reason = "The file is known only at run time and may define any name, so an undefined name is reported only if it is a near miss.",
        Bad = """
            VAR(path, "SDHC/more.mnu", TXT);
            INC(path);
            """,
        Good = """
            INC("SDHC/more.mnu");
            //- more.mnu
            WAIT(100);
            """,
    };

    public override ImmutableArray<Rule> Rules => [TooDeep, Cycle, Repeated, NotFollowed];

    public override void Initialize(AnalysisContext context)
    {
        var firstReads = new Dictionary<SourceDocument, Include>();
        var defining = new Lazy<HashSet<SourceDocument>>(() =>
            context.Model.Commands.Any(command => command.Is("DEL") || command.Is("RESET"))
                ? []
                : [.. context.Model.Symbols.Where(symbol => symbol.Kinds != EntityKinds.Loop)
                    .Select(symbol => symbol.Declaration.Document)]);
        context.OnCommand("INC", command =>
        {
            foreach (var path in command.References.Where(name => name.Symbol?.Is(EntityKinds.Variable) == true).Take(1))
            {
                var message = $"The file in {Wording.Quote(path.Name)} is known only at run time, so it is not checked, "
                    + "and most undefined names go unreported.";
                context.Report(NotFollowed, path.Document, path.Span, message);
            }
        });
        context.OnFile(file =>
        {
            if (context.Project.IncludeOf(file.Syntax) is not { } include)
            {
                return;
            }

            var name = Wording.Quote(file.Path.Name);
            var span = file.Path.NameSpan;
            var isAlwaysRead = file.Command is { RunsAtStartUp: true, IsConditional: false };
            var deepest = Catalogue.Limit("includeDepth").Value;
            if (include.Status == IncludeStatus.Cycle)
            {
                context.Report(
                    Cycle,
                    file.Document,
                    span,
                    $"{name} is already being read, so this INC would never end. Leave it out.",
                    Reporting.ErrorIf(isAlwaysRead));
            }
            else if (include.Status == IncludeStatus.PastSizeLimit)
            {
                var message = FormattableString.Invariant(
                    $"{name} is not read: the project would pass {Limits.ProjectTokens:N0} words and marks, the limit.");
                context.Report(DocumentAnalyzer.ToolLimit, file.Document, span, message);
            }
            else if (include.Status == IncludeStatus.PastDepthLimit)
            {
                context.Report(
                    DocumentAnalyzer.ToolLimit,
                    file.Document,
                    span,
                    $"{name} is not read: the limit is {Wording.Count(Limits.IncludeDepth, "level")} of INC.");
            }
            else if (include.Level == deepest + 1 && include.Document is not null)
            {
                var message = $"{name} is {Wording.Count(include.Level, "level")} of INC deep, "
                    + $"and the module allows {Reporting.Figure(deepest)}. Include it from the main file.";
                context.Report(TooDeep, file.Document, span, message);
            }
            else if (isAlwaysRead && include.Document is { } document && !firstReads.TryAdd(document, include)
                && defining.Value.Contains(document))
            {
                var first = firstReads[document];
                context.Report(
                    Repeated,
                    file.Document,
                    span,
                    $"{name} is already included on {Reporting.Place(first.From, first.Syntax.Span, file.Document)}. Include it once.");
            }
        });
    }
}
