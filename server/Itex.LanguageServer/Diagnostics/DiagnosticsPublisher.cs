using Itex.Editor.Scenarios;
using Itex.Language;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Diagnostics;

/// <summary>Lints after every change, at once, and pushes what differs from last time.</summary>
internal sealed class DiagnosticsPublisher
{
    private readonly WorkspaceStore store;
    private readonly Client client;
    private readonly Dictionary<FilePath, Published> published = [];

    private DiagnosticsPublisher(WorkspaceStore store, Client client)
    {
        this.store = store;
        this.client = client;
    }

    public static void Start(WorkspaceStore store, Client client, GarbageTiming garbage)
    {
        var publisher = new DiagnosticsPublisher(store, client);
        var work = new LatestWork("Checking the project", client, cancellation =>
        {
            garbage.BeforeCheck();
            publisher.Publish(cancellation);
        });
        store.Changed += _ => work.Request();
    }

    private void Publish(CancellationToken cancellation)
    {
        var snapshot = store.Current;
        ILookup<FilePath, Finding> Lint(IReadOnlyList<Project> projects) =>
            ByFileShown(snapshot, Linter.Lint(snapshot.Workspace, projects, cancellation));

        // What the user is looking at does not wait for the workspace's other projects.
        var inView = snapshot.ProjectsOf(snapshot.Open.Keys);
        var findings = Lint(inView);
        Send(snapshot, snapshot.Open.Keys, findings, cancellation);

        var all = snapshot.Projects();
        findings = all.Count > inView.Count ? Lint(all) : findings;
        Send(snapshot, [.. findings.Select(group => group.Key).Union(published.Keys).Except(snapshot.Open.Keys)], findings, cancellation);
    }

    /// <summary>A finding shows under each path by which its file is open: a link's, its target's, or both.</summary>
    private static ILookup<FilePath, Finding> ByFileShown(Snapshot snapshot, IReadOnlyList<Finding> findings)
    {
        var openPaths = snapshot.Open.Keys.ToLookup(snapshot.Workspace.Files.DocumentOf, SourceDocument.SameFile);
        var shown =
            from file in findings.GroupBy(finding => finding.Document)
            from path in openPaths[file.Key].DefaultIfEmpty(file.Key.Path)
            from finding in file
            select (Path: path, Finding: finding);
        return shown.ToLookup(pair => pair.Path, pair => pair.Finding);
    }

    private void Send(Snapshot snapshot, IEnumerable<FilePath> files, ILookup<FilePath, Finding> findings, CancellationToken cancellation)
    {
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            var open = snapshot.Open.GetValueOrDefault(file);
            var before = published.GetValueOrDefault(file);
            var scenario = open is null ? null : snapshot.ScenarioAt(open.Uri);
            var diagnostics = scenario is null ? ToDiagnostics(file, findings[file]) : ToDiagnostics(scenario);
            var uri = open?.Uri ?? before?.Uri ?? FileUris.FromPath(file.Value, OperatingSystem.IsWindows());
            published[file] = new(uri, open, diagnostics);

            // An edited document always hears back, so that the editor knows its list is for the text that it shows.
            var wasEdited = open is not null && !ReferenceEquals(open, before?.Open);
            if (before is null || wasEdited || !diagnostics.SequenceEqual(before.Diagnostics))
            {
                client.Connection.TextDocument.PublishDiagnostics(new() { Uri = uri, Version = open?.Version, Diagnostics = diagnostics });
            }

            if (open is null && diagnostics.Count == 0)
            {
                published.Remove(file);
            }
        }
    }

    private static List<Diagnostic> ToDiagnostics(ScenarioFile scenario) =>
    [
        .. scenario.Check().Select(problem => new Diagnostic
        {
            Range = scenario.Text.ToRange(problem.Span),
            Severity = DiagnosticSeverity.Warning,
            Source = FindingConversion.Source,
            Message = problem.Message,
        }),
    ];

    private static List<Diagnostic> ToDiagnostics(FilePath file, IEnumerable<Finding> findings)
    {
        // A document that is not saved yet has no folder for its files to be missing from.
        var all = findings.Where(finding => Snapshot.IsOnDisk(file) || finding.Rule.Name != "missing-file").ToList();
        var excess = all.Count - Limits.EditorFindingsPerFile;
        if (excess <= 0)
        {
            return all.ConvertAll(finding => finding.ToLspDiagnostic());
        }

        var note = new Diagnostic
        {
            Range = new(0, 0, 0, 0),
            Severity = DiagnosticSeverity.Information,
            Source = FindingConversion.Source,
            Message = FormattableString.Invariant(
                $"{excess:N0} more findings are not shown, since the limit for one file is {Limits.EditorFindingsPerFile:N0}."),
        };
        return [note, .. all.OrderByDescending(finding => finding.Severity).SkipLast(excess).Select(finding => finding.ToLspDiagnostic())];
    }

    private sealed record Published(DocumentUri Uri, OpenDocument? Open, List<Diagnostic> Diagnostics);
}
