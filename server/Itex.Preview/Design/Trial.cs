using Itex.Editor.Design;
using Itex.Editor.Layout;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis;

namespace Itex.Preview.Design;

/// <summary>Runs and lints a program before and after an edit. It refuses the edit if anything changes that was not asked for.</summary>
internal sealed class Trial(Workspace workspace, Project project, IMediaMetrics metrics)
{
    /// <summary>Warnings that mean that the module may not do what the preview shows.</summary>
    private static readonly HashSet<string> SeriousWarnings =
    [
        "newer-firmware", "used-before-defined", "duplicate-name", "undefined-name", "wrong-kind", "bad-value", "bad-colour",
        "out-of-range", "text-too-long", "too-many-rows", "larger-than-style", "style-too-large", "function-too-long",
        "missing-file", "wrong-file-content",
    ];

    /// <summary>For each component that is meant to change, what it should become. Null where it may become anything, or go.</summary>
    private readonly Dictionary<string, Func<SceneItem, SceneItem>?> changes = [];

    private readonly Dictionary<string, string> newNames = [];
    private (Project Project, TrialRun Run)? latest;

    public TrialRun Before => field ??= new(project, metrics);

    /// <summary>The page whose components are meant to change their order, and that order.</summary>
    public (string Page, IReadOnlyList<string> Names)? NewOrder { get; set; }

    public void Expect(string name, Func<SceneItem, SceneItem> change) => changes[name] = change;

    /// <summary>A page or component may look different afterwards, or be gone.</summary>
    public void Allow(string name) => changes[name] = null;

    public void ExpectRename(string before, string after) => newNames[before] = after;

    /// <summary>A draft that has not changed is not run again.</summary>
    public TrialRun Run(SourceDraft draft)
    {
        if (latest?.Project != draft.Project)
        {
            latest = (draft.Project, new(draft.Project, metrics));
        }

        return latest.Value.Run;
    }

    public void Check(SourceDraft draft)
    {
        CheckFindings(draft);
        var after = Run(draft);
        if (after.Error is { } error && Before.Error is null)
        {
            throw new RefusedEditException($"That would stop the program, so the source was left as it is. {error}");
        }

        foreach (var page in Before.Pages.Values)
        {
            var now = after.Pages.GetValueOrDefault(NameAfter(page.Name)) ?? throw WouldAlso("change", page.Name);
            if (!changes.ContainsKey(page.Name) && LookOf(now) != LookOf(page))
            {
                throw WouldAlso("change", page.Name);
            }

            CheckItems(page, now, after);
        }
    }

    private static RefusedEditException WouldAlso(string verb, string name) =>
        new($"That would {verb} {Wording.Quote(name)} too, so the source was left as it is.");

    private static ScenePage LookOf(ScenePage page) => page with { Name = "", StyleName = "", Source = null, Items = [] };

    /// <summary>A value that is equal for two components that are drawn alike.</summary>
    private static (SceneItem Item, string? Rows) LookOf(SceneItem item) => (item with { Name = "", StyleName = "", Source = null }) switch
    {
        TextItem text => (text with { Layout = text.Layout with { Rows = [], Cursors = [] } }, string.Join('\n', text.Layout.Rows)),
        DrawItem shape => (shape with { Graph = null }, null),
        var other => (other, null),
    };

    private string NameAfter(string name) => newNames.GetValueOrDefault(name, name);

    private void CheckItems(ScenePage page, ScenePage now, TrialRun after)
    {
        var items = now.Items.ToDictionary(item => item.Name);
        foreach (var item in page.Items)
        {
            var isMeant = changes.TryGetValue(item.Name, out var change);
            if (isMeant && change is null)
            {
                continue;
            }

            var actual = items.GetValueOrDefault(NameAfter(item.Name));
            var keepsVisibility = Before.Visible.Contains(item.Name) == after.Visible.Contains(NameAfter(item.Name));
            if (actual is null || !keepsVisibility || LookOf(actual) != LookOf(change?.Invoke(item) ?? item))
            {
                var verb = actual is null || actual.Position == item.Position ? "change" : "move";
                throw isMeant ? NotAsAsked(item.Name) : WouldAlso(verb, item.Name);
            }
        }

        var wanted = NewOrder?.Page == page.Name ? NewOrder.Value.Names : [.. page.Items.Select(item => NameAfter(item.Name))];
        var order = now.Items.Select(item => item.Name);
        if (!wanted.Intersect(order).SequenceEqual(order.Intersect(wanted)))
        {
            throw new RefusedEditException(
                $"The program works out the order on {Wording.Quote(page.Name)} as it runs, so change it there.");
        }
    }

    private RefusedEditException NotAsAsked(string name) =>
        project.Model.Find(name)?.Declaration.Command is { } command && ComponentMover.RunTimeMoveOf(command) is { } place
            ? new($"The program moves {Wording.Quote(name)} as it runs ({place}), so change that instead.")
            : new($"The program works out the place or size of {Wording.Quote(name)} as it runs, so it cannot be changed from here.");

    private void CheckFindings(SourceDraft draft)
    {
        var files = draft.Edits.Select(edit => edit.Document.Path).Where(project.Contains).ToList();
        var before = SeriousFindings(workspace, files);
        foreach (var sameRule in SeriousFindings(draft.Workspace, files).Where(now => now.Count() > before[now.Key].Count()))
        {
            var added = sameRule.ExceptBy(before[sameRule.Key].Select(finding => finding.Message), finding => finding.Message);
            throw new RefusedEditException($"The source was left as it is, since lint would say: {added.Concat(sameRule).First().Message}");
        }
    }

    /// <summary>A new order can cover a key. Any other new finding after it was hidden by a comment on the line that was split.</summary>
    private bool IsSerious(Finding finding) => finding.Severity == DiagnosticSeverity.Error
        || SeriousWarnings.Contains(finding.Rule.Name)
        || (NewOrder is not null && finding.Rule.Name is not ("covered-key" or "unused-suppression"));

    private ILookup<string, Finding> SeriousFindings(Workspace version, List<FilePath> files) =>
        Linter.Lint(version, [.. files.SelectMany(version.ProjectsOf).Distinct()])
            .Where(IsSerious)
            .ToLookup(finding => finding.Rule.Name);
}
