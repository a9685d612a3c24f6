using Itex.Language.Configuration;
using Itex.Language.Projects;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis;

/// <summary>Reports the mistakes in <c>itex.json</c>.</summary>
internal sealed class ConfigAnalyzer : Analyzer
{
    private static readonly Rule Invalid = new()
    {
        Code = "ITX0010",
        Name = "invalid-config",
        Severity = DiagnosticSeverity.Error,
        Summary = "A mistake in itex.json.",
        Reason = "A setting that cannot be read has no effect, so the project is not checked as its author meant.",
        Bad = "WAIT(100);\n//- itex.json\n{ \"firmware\": \"latest\" }",
        Good = "WAIT(100);\n//- itex.json\n{ \"firmware\": \"49.37\" }",
    };

    public override ImmutableArray<Rule> Rules => [Invalid];

    public override void Initialize(AnalysisContext context) => context.OnEnd(() =>
    {
        if (context.Project.Config.Path is not { } path)
        {
            return;
        }

        var document = context.Project.Files.DocumentOf(path);
        foreach (var (span, message) in document.Problem is { } problem ? [new(default, problem.Message)] : MistakesIn(context.Project))
        {
            context.Report(Invalid, document, span, message);
        }
    });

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

        return mistakes;
    }
}
