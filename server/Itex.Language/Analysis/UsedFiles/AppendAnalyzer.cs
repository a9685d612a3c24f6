using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>Checks the path that <c>FILE("APPEND")</c> writes to.</summary>
internal sealed class AppendAnalyzer : Analyzer
{
    private static readonly Rule Unwritable = new()
    {
        Code = "ITX0615",
        Name = "unwritable-path",
        Severity = DiagnosticSeverity.Error,
        Summary = "A path that FILE cannot write to.",
        Reason = "A path starts with SDHC/ and stays on the card, and each name in it has up to 256 characters and no pound sign. "
            + "A failure stops the program unless FILE has a result variable. With one, or where a module might take the path, it is a "
            + "warning.",
        Fact = "FILE sets the form and limits of a path, and with no result variable a failure stops the program (online reference).",
        Bad = """
            VAR(file, 0, U32);
            FILE("APPEND", , file, "log.csv", , , "21");
            """,
        Good = """
            VAR(file, 0, U32);
            FILE("APPEND", , file, "SDHC/log.csv", , , "21");
            """,
    };

    public override ImmutableArray<Rule> Rules => [Unwritable];

    public override void Initialize(AnalysisContext context) => context.OnCommand("FILE", command =>
    {
        if (AppendPath.Of(command) is not { Problem: { } problem } || command.Argument("path") is not StringSyntax path)
        {
            return;
        }

        var onCard = $"SDHC/{path.Raw}";
        var lacksOnlyDrive = !path.Raw.Contains('/') && AppendPath.Parse(onCard).Problem is null;
        var stopsProgram = problem.IsCertain && command.Argument("result") is MissingSyntax;
        var outcome = problem.IsCertain ? "cannot be written" : "probably cannot be written";
        context.Report(
            Unwritable,
            command.Document,
            path.Raw.Length == 0 ? path.Span : path.ContentSpan,
            $"{Wording.Quote(path.Raw)} {problem.Reason}, so the file {outcome}.",
            Reporting.ErrorIf(stopsProgram),
            Reporting.ChangeTo(path.ContentSpan, lacksOnlyDrive ? onCard : null));
    });
}
