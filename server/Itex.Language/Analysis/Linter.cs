using System.Runtime.CompilerServices;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Suppression;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis;

/// <summary>The one way to get findings, for the editor and the command line alike.</summary>
public static class Linter
{
    private static readonly ConditionalWeakTable<Project, ILookup<FilePath, Finding>> Cache = [];

    /// <summary>
    /// The findings in the files of some projects and their <c>itex.json</c>, each once, by file and position.
    /// The settings and the suppression comments are applied.
    /// </summary>
    public static IReadOnlyList<Finding> Lint(
        Workspace workspace, IReadOnlyList<Project> projects, CancellationToken cancellation = default)
    {
        var results = new List<Finding>();
        foreach (var project in projects.Where(project => project.Config.Path is not null).DistinctBy(project => project.Config.Path))
        {
            results.AddRange(Merge([FindingsOf(project, cancellation)[project.Config.Path!]], project));
        }

        foreach (var file in projects.SelectMany(project => project.IsLoose ? [project.Main] : project.Documents)
            .Select(document => document.Path)
            .Distinct())
        {
            var owners = workspace.ProjectsOf(file).Union(projects.Where(project => !project.IsLoose && project.Contains(file))).ToList();
            owners.RemoveAll(project => project.IsLoose && owners.Count > 1);
            owners.RemoveAll(project => project.Config.Excludes(file));
            if (owners.Count > 0)
            {
                var findings = Merge([.. owners.Select(project => FindingsOf(project, cancellation)[file])], owners[0]);
                results.AddRange(SuppressionAnalyzer.Apply(owners[0], file, findings));
            }
        }

        return results;
    }

    private static ILookup<FilePath, Finding> FindingsOf(Project project, CancellationToken cancellation) =>
        Cache.GetValue(project, _ =>
            project.Config.Apply(AnalysisContext.Run(project, AllAnalyzers.List, cancellation)).ToLookup(finding => finding.Document.Path));

    private static IEnumerable<Finding> Merge(List<IEnumerable<Finding>> byProject, Project first)
    {
        var merged = byProject.Count == 1 ? byProject[0] : byProject
            .SelectMany(findings => findings.DistinctBy(finding => (finding.Rule, finding.Span)))
            .GroupBy(finding => (finding.Rule, finding.Span))
            .Where(same => !same.Key.Rule.NeedsEveryProject || same.Count() == byProject.Count)
            .Select(same => same.Key.Rule.NeedsEveryProject ? same.MinBy(finding => finding.Severity)!
                : same.Count() < byProject.Count ? Doubted(same.MaxBy(finding => finding.Severity)!, first)
                : same.MaxBy(finding => finding.Severity)!);
        return merged.OrderBy(finding => finding.Span.Start);
    }

    // What is wrong for only some main files may stand in a branch or function that only the others run.
    private static Finding Doubted(Finding finding, Project project) =>
        finding.Severity == DiagnosticSeverity.Error && project.DocumentOf(finding.Document.Path) is { } document
        && project.Model.CommandAt(document, finding.Span.Start) is { RunsAtStartUp: false } or { IsConditional: true }
            ? finding with { Severity = DiagnosticSeverity.Warning }
            : finding;
}
