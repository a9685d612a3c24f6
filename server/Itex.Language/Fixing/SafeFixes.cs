using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Fixing;

/// <summary>All the safe fixes to one file.</summary>
/// <param name="Changes">To the text of <paramref name="Document"/>, in order and not overlapping.</param>
/// <param name="Count">How many findings they fix.</param>
public sealed record FixedFile(SourceDocument Document, IReadOnlyList<TextChange> Changes, int Count);

/// <summary>Applies the fixes that involve no guess, again and again, since one can uncover another. It writes nothing.</summary>
public static class SafeFixes
{
    // Two fixes that undid each other would otherwise go on for ever.
    private const int MostPasses = 20;

    /// <summary>For the editor's "fix all": the changes to one file.</summary>
    public static IReadOnlyList<TextChange> ForFile(Workspace workspace, FilePath file, CancellationToken cancellation = default) =>
        ForOneFile(workspace, file, cancellation) is [var only] ? only.Changes : [];

    /// <summary>Empty if the file has nothing to fix.</summary>
    public static IReadOnlyList<FixedFile> ForOneFile(Workspace workspace, FilePath file, CancellationToken cancellation = default) =>
        Run(workspace, [file], path => path == file, cancellation);

    public static IReadOnlyList<FixedFile> ForProjects(
        Workspace workspace, IReadOnlyList<Project> projects, CancellationToken cancellation = default) =>
        Run(workspace, [.. projects.Select(project => project.Main.Path)], _ => true, cancellation);

    public static Fix? SafeFix(this Finding finding) => finding.Fixes.FirstOrDefault(fix => fix.IsSafe && !fix.Changes.IsEmpty);

    private static List<FixedFile> Run(
        Workspace workspace, List<FilePath> entries, Func<FilePath, bool> mayChange, CancellationToken cancellation)
    {
        var histories = new Dictionary<FilePath, History>();
        for (var pass = 0; pass < MostPasses; pass++)
        {
            // A fix to an INC can bring in more files, so the projects are found anew.
            var findings = Linter.Lint(workspace, [.. entries.SelectMany(workspace.ProjectsOf).Distinct()], cancellation);
            var files = findings.Where(finding => finding.SafeFix() is not null && mayChange(finding.Document.Path))
                .GroupBy(finding => finding.Document.Path)
                .ToList();
            if (files.Count == 0)
            {
                break;
            }

            foreach (var file in files)
            {
                if (!histories.TryGetValue(file.Key, out var history))
                {
                    histories[file.Key] = history = new(file.First().Document);
                }

                history.Apply(file.Select(finding => finding.SafeFix()!));
                workspace = workspace.WithUnsavedText(file.Key, history.Text);
            }
        }

        return [.. histories.Values.Select(history => history.ToResult())];
    }

    /// <summary>Roslyn's own text remembers its changes, and can merge those of several passes.</summary>
    private sealed class History
    {
        private readonly SourceDocument document;
        private readonly SourceText original;
        private int count;

        public History(SourceDocument document)
        {
            this.document = document;
            Text = original = SourceText.From(document.Text.ToString());
        }

        public SourceText Text { get; private set; }

        /// <summary>A fix that touches an earlier one waits for the next pass, where it may no longer be needed.</summary>
        public void Apply(IEnumerable<Fix> fixes)
        {
            var changes = new List<TextChange>();
            var sorted = fixes.Select(fix => fix.Changes.OrderBy(change => change.Span.Start).ToList());
            foreach (var fix in sorted.OrderBy(fix => fix[0].Span.Start))
            {
                if (changes.Count == 0 || fix[0].Span.Start > changes[^1].Span.End)
                {
                    changes.AddRange(fix);
                    count++;
                }
            }

            Text = Text.WithChanges(changes);
        }

        public FixedFile ToResult() => new(document, Text.GetTextChanges(original), count);
    }
}
