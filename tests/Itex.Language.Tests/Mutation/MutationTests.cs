using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Tests.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Mutation;

/// <summary>
/// Plants one mistake at a time in the examples. <c>docs/mutation.md</c> gives the method and the figures that this prints.
/// </summary>
public sealed class MutationTests
{
    private const int Seed = 1;

    private static int MostPerExample => Environment.GetEnvironmentVariable("ITEX_MUTANTS") == "all" ? int.MaxValue : 150;

    private static string[] Examples => [.. Directory.GetDirectories(Repository.PathOf("examples")).Order(StringComparer.Ordinal)];

    [Test]
    public void The_examples_are_valid_to_the_oracle_and_have_no_finding()
    {
        foreach (var example in Examples)
        {
            Assert.That(SourcesOf(example).Where(file => !Oracle.Accepts(file.Value)).Select(file => file.Key), Is.Empty);
            Assert.That(Findings(new(DiskFileStore.Instance), example).Select(Lint.Describe), Is.Empty);
        }
    }

    [TestCase("WAIT(1)")]
    [TestCase("WAIT(1,);")]
    [TestCase("TEXT(a, b, c, d);")]
    [TestCase("IF(a = ? f);")]
    [TestCase("FUNC(f) { WAIT(1);")]
    [TestCase("STYLE(s, Text) { col red; }")]
    public void The_oracle_refuses_what_is_not_iTex(string text) => Assert.That(Oracle.Accepts(text), Is.False);

    [Test]
    public void At_least_95_per_cent_are_reported_on_their_line_and_a_syntax_slip_gives_one_finding()
    {
        var outcomes = Examples.SelectMany(Run).ToList();
        foreach (var slip in outcomes.GroupBy(outcome => outcome.Mutant.Slip.ToString()).Append(outcomes.GroupBy(_ => "All").Single()))
        {
            TestContext.Out.WriteLine(
                $"{slip.Key}: {slip.Count()} planted, {slip.Count(outcome => outcome.OnItsLine is not null)} on their line, "
                + $"{slip.Count(outcome => outcome.OnItsLine == DiagnosticSeverity.Error)} of those as errors, "
                + $"{slip.Count(outcome => outcome.Findings.Count == 0)} unreported, "
                + $"{slip.Count(outcome => outcome.Findings.Count > 1)} with several findings");
        }

        Assert.That(outcomes.Select(outcome => outcome.Mutant.Slip).Distinct(), Is.EquivalentTo(Enum.GetValues<Slip>()));
        Assert.That(outcomes.Count(outcome => outcome.OnItsLine is not null), Is.AtLeast(outcomes.Count * 0.95));
        Assert.That(outcomes.Where(outcome => outcome.Mutant.Slip == Slip.DropToken && outcome.Findings.Count != 1), Is.Empty);
    }

    private static Dictionary<string, string> SourcesOf(string example) =>
        Directory.GetFiles(example, "*.mnu").ToDictionary(file => file, File.ReadAllText);

    private static IReadOnlyList<Finding> Findings(Workspace workspace, string example) =>
        Linter.Lint(workspace, workspace.ProjectsOf(FilePath.From(example)));

    private static IEnumerable<Outcome> Run(string example)
    {
        var (mutants, original) = (new Mutants(SourcesOf(example), Seed), new Workspace(DiskFileStore.Instance));
        foreach (var mutant in Enum.GetValues<Slip>().SelectMany(slip => mutants.Plant(slip, MostPerExample)))
        {
            var (path, text) = (FilePath.From(mutant.File), SourceText.From(mutant.Text));
            var findings = Findings(original.WithUnsavedText(path, text), example)
                .Where(finding => finding.Severity >= DiagnosticSeverity.Warning).ToList();
            var line = text.Lines.GetLineFromPosition(mutant.Position);
            var onItsLine = findings.Where(finding => finding.Document.Path == path && finding.Lines.Start.Line == line.LineNumber);
            yield return new(
                mutant,
                line.ToString(),
                [.. findings.Select(Lint.Describe)],
                onItsLine.Max(finding => (DiagnosticSeverity?)finding.Severity));
        }
    }

    private sealed record Outcome(Mutant Mutant, string Line, List<string> Findings, DiagnosticSeverity? OnItsLine)
    {
        public override string ToString() => $"{Path.GetFileName(Mutant.File)}: {Line} => {string.Join(" | ", Findings)}";
    }
}
