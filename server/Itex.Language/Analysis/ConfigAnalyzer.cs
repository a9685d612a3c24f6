using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

/// <summary>Reports the mistakes in <c>itex.json</c> and <c>itex-module.json</c>.</summary>
internal sealed class ConfigAnalyzer : Analyzer
{
    private static readonly Rule Invalid = new()
    {
        Code = "ITX0010",
        Name = "invalid-config",
        Severity = DiagnosticSeverity.Error,
        Summary = "A mistake in itex.json or itex-module.json.",
        Reason = "A setting that cannot be read has no effect, so the project is not checked as its author meant.",
        Bad = "WAIT(100);\n//- itex.json\n{ \"firmware\": \"latest\" }",
        Good = "WAIT(100);\n//- itex.json\n{ \"firmware\": \"49.37\" }",
    };

    public override ImmutableArray<Rule> Rules => [Invalid];

    public override void Initialize(AnalysisContext context) => context.OnEnd(() =>
    {
        var answers = context.Project.Answers;
        foreach (var (span, message) in answers.Problems)
        {
            context.Report(Invalid, answers.Document!, span, message);
        }

        if (context.Project.Config.Path is not { } path)
        {
            return;
        }

        var document = context.Project.Files.DocumentOf(path);
        if (document.Problem is { } problem)
        {
            context.Report(Invalid, document, default, problem.Message);
            return;
        }

        var mistakes = MistakesIn(context.Project);
        foreach (var (span, message) in mistakes)
        {
            context.Report(Invalid, document, span, JsonEncoding.Explain(document, span, message));
        }

        // A pattern or a font's name that was misread matches nothing, and gives no mistake.
        if (mistakes.Count == 0 && GuessedText(document) is { } guessed)
        {
            context.Report(Invalid, document, guessed, JsonEncoding.Advice, DiagnosticSeverity.Info);
        }
    });

    private static TextSpan? GuessedText(SourceDocument document) =>
        document.Encoding.Charset == Charset.Windows1252 && JsonTree.Parse(document.Text).Root is { } root
            ? JsonEncoding.FirstTextBeyondAscii(root)
            : null;

    private static List<JsonProblem> MistakesIn(Project project)
    {
        var config = project.Config;
        List<JsonProblem> mistakes = [.. config.Problems];
        foreach (var setting in config.Rules.Values.Where(setting => RuleNames.Find(setting.Name) is null))
        {
            mistakes.Add(new(setting.NameSpan, RuleNames.NotARule(setting.Name)));
        }

        if (config.Main is { } main && CardFiles.Find(project.Files, project.Folder, main) is null)
        {
            mistakes.Add(new(config.MainSpan, $"The main file {Wording.Quote(main)} is not in the folder of {ProjectConfig.FileName}."));
        }

        foreach (var (name, span) in config.FontFiles.Values.Where(font => ProjectFonts.FindTrueType(project, font.Name) is null))
        {
            mistakes.Add(new(span, $"The font file {Wording.Quote(name)} is not in the folder of {ProjectConfig.FileName}."));
        }

        return mistakes;
    }
}
