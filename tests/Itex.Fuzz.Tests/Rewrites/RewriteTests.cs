using Itex.Cli.Lint;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Suppression;
using Itex.Language.Text;

namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>What holds for everything that rewrites source. Each <see cref="RewriteKind"/> is tried on the same seeded programs.</summary>
public sealed class RewriteTests
{
    private const int Cases = 100;

    private static readonly Dictionary<string, RewriteKind> Kinds = typeof(RewriteKind).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(RewriteKind)) && !type.IsAbstract)
        .ToDictionary(type => type.Name, type => (RewriteKind)Activator.CreateInstance(type)!);

    private static IEnumerable<TestCaseData> Names => Kinds.Keys.Select(name => new TestCaseData(name).SetName($"Rewrite_{name}"));

    [TestCaseSource(nameof(Names))]
    public void Comments_hidden_findings_and_behaviour_survive(string name)
    {
        var kind = Kinds[name];
        var tried = 0;
        var compared = 0;
        Fuzzer.Run(Cases, UntidyPrograms.Make, (original, random) =>
        {
            tried++;
            compared += Check(kind, original, random) ? 1 : 0;
        });

        TestContext.Out.WriteLine($"{name}: {compared} of {tried} cases were edited and run.");
        Assert.That(compared, Is.GreaterThan(tried / 5), "Too few cases were edited and run for the test to mean much.");
    }

    /// <summary>True if there was an edit, and the two programs could be compared as they ran.</summary>
    private static bool Check(RewriteKind kind, Specimen original, Random random)
    {
        var before = new Specimen(original.Original, original.File, kind.AddMistakes(original.Text, random));
        if (kind.Make(before.Workspace, before.Project, random) is not { } rewrite || rewrite.Edits.All(edit => edit.Changes.Count == 0))
        {
            return false;
        }

        var after = rewrite.Edits.Aggregate(
            before.Workspace,
            (workspace, edit) => workspace.WithUnsavedText(edit.Document.Path, edit.Document.Text.WithChanges(edit.Changes)));
        var project = after.ProjectsOf(before.File)[0];
        var edited = $"\nAfter the edit:\n{after.Files.DocumentOf(before.File).Text}";

        var lost = Comments.Lost(before.Project, project, butSuppressions: kind.DeletesLines);
        Fuzzer.Require(lost.Count == 0, $"The comment {lost.FirstOrDefault()} is gone.{edited}");

        var shown = FindingsThatCameBack(before.Workspace, after, before.File, rewrite);
        Fuzzer.Require(shown.Count == 0, $"The finding {shown.FirstOrDefault()} is no longer hidden.{edited}");

        // A mistake that has no safe fix is still there, and such a program does not run.
        var hasMistakeLeft = before.Text != original.Text && project.Documents.Any(document => document.Syntax.HasErrors);
        if (rewrite.HasWarned || hasMistakeLeft || Behaviour.Of(original.Project, rewrite, random) is not { } expected)
        {
            return false;
        }

        var difference = expected.DifferenceIn(project);
        Fuzzer.Require(difference is null, $"{difference}{edited}");
        return true;
    }

    /// <summary>A comment or else a baseline hides every finding of the old program. Only new ones may show afterwards.</summary>
    private static List<string> FindingsThatCameBack(Workspace before, Workspace after, FilePath file, Rewrite rewrite)
    {
        var baseline = new BaselineFilter();
        foreach (var finding in Lint(before, file))
        {
            baseline.Add(EntryOf(finding), 1);
        }

        BaselineEntry OldEntryOf(Finding finding) => BaselineEntry.Of(finding, rewrite.OldFileOf(finding.Document.Path).Name);
        var shown = baseline.Subtract(Lint(after, file), OldEntryOf).Select(Describe).ToList();
        if (shown.Count == 0 || rewrite.AddsNoFindings)
        {
            return shown;
        }

        var old = Lint(WithoutSuppressions(before, file), file).Select(Describe);
        var added = Without(Lint(WithoutSuppressions(after, file), file).Select(Describe), old);

        // A suppression that the edit has made idle hid no more than before.
        return [.. Without(shown, added).Where(finding => !finding.StartsWith("unused-suppression", StringComparison.Ordinal))];
    }

    private static IReadOnlyList<Finding> Lint(Workspace workspace, FilePath file) => Linter.Lint(workspace, workspace.ProjectsOf(file));

    private static BaselineEntry EntryOf(Finding finding) => BaselineEntry.Of(finding, finding.Document.Path.Name);

    private static string Describe(Finding finding) => $"{finding.Rule.Name} on '{EntryOf(finding).Text}'";

    private static Workspace WithoutSuppressions(Workspace workspace, FilePath file) => workspace.ProjectsOf(file)[0].Documents.Aggregate(
        workspace,
        (all, document) => all.WithUnsavedText(
            document.Path, ItexText.Of(document.Text.ToString().Replace(SuppressionComment.Keyword, "remark"))));

    /// <summary>Each of the others takes away one equal item.</summary>
    private static List<string> Without(IEnumerable<string> items, IEnumerable<string> others)
    {
        var left = items.ToList();
        foreach (var other in others)
        {
            left.Remove(other);
        }

        return left;
    }
}
