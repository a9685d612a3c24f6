using System.Globalization;
using System.Text.RegularExpressions;
using Itex.Language.Analysis;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Tests.Analysis;

/// <summary>Runs the bad and the good example of every rule.</summary>
public sealed class RuleExampleTests
{
    // A failure of the linter itself has no example; AnalysisContextTests covers it.
    private static IEnumerable<Rule> Rules => AllAnalyzers.Rules.Where(rule => rule.Name != "check-failed");

    [TestCaseSource(nameof(Rules))]
    public void The_bad_example_gives_one_finding_of_the_rule_and_no_other_warning(Rule rule)
    {
        var findings = Lint.All(Read(rule, rule.Bad))
            .Where(finding => finding.Rule == rule || finding.Severity >= DiagnosticSeverity.Warning).ToList();

        Assert.That(
            findings.Select(finding => (finding.Rule, finding.Severity)),
            Is.EqualTo(new[] { (rule, rule.Severity) }),
            string.Join('\n', findings.Select(Lint.Describe)));
    }

    [TestCaseSource(nameof(Rules))]
    public void The_good_example_gives_none(Rule rule) => Assert.That(
        Lint.All(Read(rule, rule.Good)).Where(finding => finding.Rule == rule || finding.Severity >= DiagnosticSeverity.Warning)
            .Select(Lint.Describe),
        Is.Empty);

    [TestCaseSource(nameof(Rules))]
    public void A_fix_mends_the_bad_example(Rule rule)
    {
        var bad = Read(rule, rule.Bad);
        var unfixable = Lint.All(bad).Count(finding => finding.Rule == rule && finding.Fixes.IsEmpty);
        Lint.CheckFixes(bad);

        var left = Lint.All(Lint.CheckFixes(bad, finding => finding.Rule == rule))
            .Where(finding => finding.Rule == rule || finding.Severity >= DiagnosticSeverity.Warning);

        Assert.That(left.Select(Lint.Describe).ToList(), Has.Count.EqualTo(unfixable));
    }

    [Test]
    public void Each_rule_of_the_language_that_can_be_an_error_names_its_documented_fact()
    {
        // The codes ITX00nn are about the tools.
        var errors = Rules.Where(rule => rule.Severity == DiagnosticSeverity.Error)
            .Where(rule => !rule.Code.StartsWith("ITX00", StringComparison.Ordinal))
            .ToList();

        Assert.That(errors, Is.Not.Empty);
        Assert.That(errors.Where(rule => !Regex.IsMatch(rule.Fact ?? "", "guide|online reference")), Is.Empty);
    }

    [Test]
    public void Codes_and_names_are_well_formed_and_unique()
    {
        Assert.That(AllAnalyzers.Rules.Select(rule => rule.Code), Is.Unique.And.All.Match(@"^ITX\d{4}$"));
        Assert.That(AllAnalyzers.Rules.Select(rule => rule.Name), Is.Unique.And.All.Match("^[a-z0-9]+(-[a-z0-9]+)*$"));
    }

    /// <summary>Does what an example's comments say about its size and encoding.</summary>
    private static Workspace Read(Rule rule, string example)
    {
        var text = Regex.Replace(
            example,
            @"^(.*) // This line (\d+) times\.$",
            line =>
                string.Join('\n', Enumerable.Repeat(line.Groups[1].Value, int.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture))),
            RegexOptions.Multiline);
        var fixture = Fixture.Parse(text + (rule.IsOptIn ? $"\n//- itex.json\n{{ \"rules\": {{ \"{rule.Name}\": \"warning\" }} }}" : ""))
            .WithImages();
        return Regex.Match(text, @"^// Saved as (UTF-(16|32))\.") is { Success: true } saved
            && System.Text.Encoding.GetEncoding(saved.Groups[1].Value) is var encoding
            ? fixture.With(Fixture.MainFile, [.. encoding.Preamble, .. encoding.GetBytes(text)]).Workspace
            : fixture.Workspace;
    }
}
