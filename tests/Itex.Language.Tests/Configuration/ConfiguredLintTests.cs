using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Suppression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Configuration;

public class ConfiguredLintTests
{
    [TestCase("{}", "error")]
    [TestCase("""{ "rules": { "undefined-name": "hint" } }""", "hint")]
    [TestCase("""{ "rules": { "itx0201": "warning" } }""", "warning")]
    [TestCase("""{ "rules": { "undefined-name": "off" } }""", null)]
    [TestCase("""{ "exclude": ["tu480a.mnu"] }""", null)]
    public void Settings_decide_the_severity(string json, string? severity) => Assert.That(
        Lint(Fixture.Parse($"SHOW(lost);\n//- itex.json\n{json}"), "undefined-name").SingleOrDefault()?.Severity.Word(),
        Is.EqualTo(severity));

    [Test]
    public void An_excluded_file_still_defines_its_names()
    {
        var fixture = Fixture.Parse("""
            INC("SDHC/old.mnu"); RUN(kept); SHOW(lost);
            //- old.mnu
            FUNC(kept) { SHOW(gone); }
            //- itex.json
            { "exclude": ["old.mnu"] }
            """);

        Assert.That(
            Lint(fixture, "undefined-name").Select(finding => finding.Document.Text.ToString(finding.Span)),
            Is.EqualTo(new[] { "lost" }));
    }

    [Test]
    public void A_rule_that_is_off_by_default_needs_a_severity()
    {
        var rule = AllAnalyzers.Rules.First(rule => rule.IsOptIn && !rule.Bad.Contains("itex.json"));

        Assert.That(Lint(Fixture.Parse(rule.Bad), rule.Name), Is.Empty);
        Assert.That(
            Lint(Fixture.Parse($$"""{{rule.Bad}}{{'\n'}}//- itex.json{{'\n'}}{ "rules": { "{{rule.Name}}": "info" } }"""), rule.Name),
            Is.Not.Empty);
    }

    [Test]
    public void Mistakes_in_the_settings_are_errors_at_their_places_once_for_all_projects()
    {
        var fixture = Fixture.Parse("""
            WAIT(1);
            //- TU800A.mnu
            WAIT(1);
            //- itex.json
            {
              "rules": { "undefined-nam": "off" },
            //           ^^^^^^^^^^^^^^^ Did you mean 'undefined-name'?
              "main": "start.mnu",
            //        ^^^^^^^^^^^ 'start.mnu' is not in the folder
              "firmware": 49
            //            ^^ a version in quotes
            }
            """);
        var findings = Lint(fixture, "invalid-config");

        Assert.That(
            findings.Select(finding => (finding.Document.Path, finding.Span)),
            Is.EqualTo(fixture.Annotations.Select(mark => (mark.File, mark.Span))));
        foreach (var (finding, mark) in findings.Zip(fixture.Annotations))
        {
            Assert.That(finding.Severity, Is.EqualTo(DiagnosticSeverity.Error));
            Assert.That(finding.Message, Does.Contain(mark.Note));
            Assert.That(SuppressionEdits.ForLine(finding), Is.Null);
        }
    }

    [Test]
    public void Unsaved_settings_count_at_once()
    {
        var fixture = Fixture.Parse("SHOW(lost);\n//- itex.json\n{}");
        Assert.That(Lint(fixture, "undefined-name"), Is.Not.Empty);

        var edited = fixture.Workspace.WithUnsavedText(
            Fixture.PathOf("itex.json"), SourceText.From("""{ "rules": { "undefined-name": "off" } }"""));
        Assert.That(
            Linter.Lint(edited, edited.ProjectsOf(fixture.File)).Select(finding => finding.Rule.Name),
            Has.None.EqualTo("undefined-name"));
    }

    private static List<Finding> Lint(Fixture fixture, string rule) =>
        [.. Linter.Lint(fixture.Workspace, fixture.Workspace.ProjectsUnder(Fixture.Folder)).Where(finding => finding.Rule.Name == rule)];
}
