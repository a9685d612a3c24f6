using System.Runtime.CompilerServices;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Language.Analysis;

/// <summary>The one way to get findings, for the editor and the command line alike.</summary>
public static class Linter
{
    private static readonly ConditionalWeakTable<Project, ILookup<FilePath, Finding>> Cache = [];

    /// <summary>The findings in the files of some projects, each once, by file and position.</summary>
    public static IReadOnlyList<Finding> Lint(Workspace workspace, IReadOnlyList<Project> projects, CancellationToken cancellation = default)
    {
        var results = new List<Finding>();
        foreach (var file in projects.SelectMany(project => project.IsLoose ? [project.Main] : project.Documents).Select(document => document.Path).Distinct())
        {
            var owners = workspace.ProjectsOf(file).Union(projects.Where(project => !project.IsLoose && project.Contains(file))).ToList();
            owners.RemoveAll(project => project.IsLoose && owners.Count > 1);
            results.AddRange(Merge([.. owners.Select(project => FindingsOf(project, cancellation)[file])]));
        }

        return results;
    }

    private static ILookup<FilePath, Finding> FindingsOf(Project project, CancellationToken cancellation) =>
        Cache.GetValue(project, _ => AnalysisContext.Run(project, AllAnalyzers.List, cancellation).ToLookup(finding => finding.Document.Path));

    private static IEnumerable<Finding> Merge(List<IEnumerable<Finding>> byProject)
    {
        var merged = byProject.Count == 1 ? byProject[0] : byProject
            .SelectMany(findings => findings.DistinctBy(finding => (finding.Rule, finding.Span)))
            .GroupBy(finding => (finding.Rule, finding.Span))
            .Where(same => !same.Key.Rule.NeedsEveryProject || same.Count() == byProject.Count)
            .Select(same => same.Key.Rule.NeedsEveryProject ? same.MinBy(finding => finding.Severity)! : same.MaxBy(finding => finding.Severity)!);
        return merged.OrderBy(finding => finding.Span.Start);
    }
}
