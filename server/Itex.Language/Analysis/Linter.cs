using System.Runtime.CompilerServices;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Suppression;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis;

/// <summary>The one way to get findings, for the editor and the command line alike.</summary>
public static class Linter
{
    private static readonly ConditionalWeakTable<Project, CachedFindings> Cache = [];

    /// <summary>
    /// The findings in the files of some projects and their <c>itex.json</c>, each once, by file and position.
    /// The settings and the suppression comments are applied. A file with links to it has the first name that the projects give it.
    /// </summary>
    public static IReadOnlyList<Finding> Lint(
        Workspace workspace, IReadOnlyList<Project> projects, CancellationToken cancellation = default)
    {
        var results = new List<Finding>();
        var settingsFiles = new HashSet<FilePath>();
        foreach (var project in projects)
        {
            FilePath?[] settings = [project.Config.Path, project.Answers.Document?.Path];
            foreach (var file in settings.OfType<FilePath>().Where(settingsFiles.Add))
            {
                results.AddRange(FindingsOf(project, cancellation)[project.Files.RealPathOf(file)].OrderBy(finding => finding.Span.Start));
            }
        }

        var given = new ProjectIndex(workspace.Files, projects);
        foreach (var document in projects.SelectMany(workspace.OwnDocumentsOf).Distinct(SourceDocument.SameFile))
        {
            var owners = OwnersOf(document, [.. workspace.ProjectsOf(document.Path).Union(given.ProjectsOf(document.Path))]);
            if (owners.Count > 0)
            {
                var findings = Merge([.. owners.Select(project => FindingsOf(project, cancellation)[document.RealPath])], owners[0])
                    .OrderBy(finding => finding.Span.Start);
                results.AddRange(SuppressionAnalyzer.Apply(owners[0], document.Path, findings).Select(finding => In(document, finding)));
            }
        }

        return results;
    }

    /// <summary>The errors in the source files as this one project runs them, with its settings and suppression comments applied.</summary>
    public static IEnumerable<Finding> ErrorsIn(Project project)
    {
        var findings = FindingsOf(project, CancellationToken.None);
        return project.Documents
            .Where(document => !project.Config.Excludes(document.Path))
            .SelectMany(document => SuppressionAnalyzer.Apply(project, document.Path, findings[document.RealPath]))
            .Where(finding => finding.Severity == DiagnosticSeverity.Error);
    }

    /// <summary>Of the projects that include a file, those whose findings count for it.</summary>
    private static List<Project> OwnersOf(SourceDocument document, List<Project> including)
    {
        var owners = including.FindAll(project => !project.IsLoose);
        if (owners.Count == 0)
        {
            owners = including.FindAll(project => project.Main.RealPath != document.RealPath);
        }

        if (owners.Count == 0)
        {
            owners = including;
        }

        return owners.FindAll(project => !project.Config.Excludes(document.Path));
    }

    /// <summary>By the real path of their file.</summary>
    private static ILookup<FilePath, Finding> FindingsOf(Project project, CancellationToken cancellation)
    {
        // After an edit, the diagnostics and the preview ask at the same time. The second waits, and does not repeat the work.
        var cached = Cache.GetValue(project, _ => new());
        lock (cached.Gate)
        {
            return cached.ByFile ??= Configured(project, AnalysisContext.Run(project, AllAnalyzers.List, cancellation))
                .ToLookup(finding => finding.Document.RealPath);
        }
    }

    // A main file may define the names that a loose project lacks, so no setting makes them more severe.
    private static IEnumerable<Finding> Configured(Project project, List<Finding> findings)
    {
        foreach (var finding in findings)
        {
            var mayBeDefined = project.IsLoose && finding is { Rule.Name: "undefined-name", Severity: DiagnosticSeverity.Info };
            foreach (var configured in project.Config.Apply([finding]))
            {
                yield return mayBeDefined && configured.Severity > finding.Severity ? finding : configured;
            }
        }
    }

    private static Finding In(SourceDocument document, Finding finding) =>
        finding.Document == document ? finding : finding with { Document = document };

    private static IEnumerable<Finding> Merge(List<IEnumerable<Finding>> byProject, Project first)
    {
        if (byProject.Count == 1)
        {
            return byProject[0];
        }

        return byProject
            .SelectMany(findings => findings.DistinctBy(finding => (finding.Rule, finding.Span)))
            .GroupBy(finding => (finding.Rule, finding.Span))
            .Select(same => Choose([.. same], byProject.Count, first))
            .OfType<Finding>();
    }

    /// <summary>What to report where some of a file's projects have the same finding. Perhaps nothing.</summary>
    private static Finding? Choose(List<Finding> same, int projectCount, Project first)
    {
        var isInEveryProject = same.Count == projectCount;
        if (same[0].Rule.NeedsEveryProject)
        {
            return isInEveryProject ? same.MinBy(finding => finding.Severity) : null;
        }

        var mostSevere = same.MaxBy(finding => finding.Severity)!;
        return isInEveryProject ? mostSevere : Doubted(mostSevere, first);
    }

    // What is wrong for only some main files may stand in a branch or function that only the others run.
    private static Finding Doubted(Finding finding, Project project) =>
        finding.Severity == DiagnosticSeverity.Error && project.DocumentOf(finding.Document.Path) is { } document
        && project.Model.CommandAt(document, finding.Span.Start) is { RunsAtStartUp: false } or { IsConditional: true }
            ? finding with { Severity = DiagnosticSeverity.Warning }
            : finding;

    private sealed class CachedFindings
    {
        public Lock Gate { get; } = new();

        public ILookup<FilePath, Finding>? ByFile { get; set; }
    }
}
