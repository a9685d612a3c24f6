using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;

namespace Itex.Fuzz.Tests;

/// <summary>A workspace keeps the trees, models and findings that an edit does not touch.</summary>
public sealed class EditSeriesTests
{
    private const int EditsInSeries = 8;

    private static readonly FilePath Examples = FilePath.From(Repository.PathOf("examples"));

    [Test]
    public void After_any_edits_the_findings_are_those_of_a_fresh_start() => Fuzzer.Run(25, random => random.Next(), (_, random) =>
    {
        var edited = new Workspace(DiskFileStore.Instance);
        var texts = new Dictionary<FilePath, string>();
        for (var edit = 0; edit < EditsInSeries; edit++)
        {
            var example = Corpus.Example(random);
            var text = texts.GetValueOrDefault(example.File, example.Text);
            texts[example.File] = Mutator.Roughly(text, random, Corpus.Words);
            edited = edited.WithUnsavedText(example.File, ItexText.Of(texts[example.File]));

            var fresh = texts.Aggregate(
                new Workspace(DiskFileStore.Instance), (workspace, file) => workspace.WithUnsavedText(file.Key, ItexText.Of(file.Value)));
            Fuzzer.Require(FindingsIn(edited).SequenceEqual(FindingsIn(fresh)), $"The findings differ after edit {edit + 1}.");
        }
    });

    private static IEnumerable<string> FindingsIn(Workspace workspace) =>
        Linter.Lint(workspace, workspace.ProjectsUnder(Examples))
            .Select(finding => $"{finding.Document.Path} {finding.Span} {finding.Severity} {finding.Message}");
}
