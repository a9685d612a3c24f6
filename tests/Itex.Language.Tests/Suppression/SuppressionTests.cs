using Itex.Language.Analysis;
using Itex.Language.Suppression;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Tests.Suppression;

public class SuppressionTests
{
    [TestCase("SHOW(lost); // itex-ignore: undefined-name")]
    [TestCase("SHOW(lost); //itex-ignore:ITX0201")]
    [TestCase("SHOW(lost); // a remark // itex-ignore: undefined-name because the host makes it")]
    [TestCase("/* itex-ignore: undefined-name */ SHOW(lost);")]
    [TestCase("// itex-ignore: undefined-name\r// a remark\r\rSHOW(lost); SHOW(gone);")]
    [TestCase("SHOW(lost);\nSHOW(gone);\n// itex-ignore-file: undefined-name")]
    [TestCase("// itex-ignore-file: unused-suppression\nWAIT(1); // itex-ignore: undefined-name")]
    [TestCase("WAIT(1); // see the itex-ignore comments")]
    [TestCase("WAIT(1); // itex-ignore: undefined-name\n//- itex.json\n{ \"rules\": { \"unused-suppression\": \"off\" } }")]
    public void Nothing_is_left(string text) => Assert.That(Findings(Fixture.Parse(text)), Is.Empty);

    [Test]
    public void A_comment_covers_one_line_of_one_file() => Check("""
        SHOW(first); // itex-ignore: undefined-name
        SHOW(second);
        //   ^^^^^^ undefined-name
        // itex-ignore: undefined-name
        SHOW(third);
        SHOW(fourth); LOAD(RS2, "// itex-ignore: undefined-name");
        //   ^^^^^^ undefined-name
        INC("SDHC/other.mnu");
        //- other.mnu
        // itex-ignore-file: undefined-name
        SHOW(fifth);
        """);

    [Test]
    public void Each_idle_name_gets_a_hint() => Check("""
        SHOW(lost); // itex-ignore: invalid-config, undefined-name, undefined-nam
        //                          ^^^^^^^^^^^^^^ unused-suppression
        //                                                          ^^^^^^^^^^^^^ unused-suppression
        WAIT(1); // itex-ignore
        //       ^^^^^^^^^^^^^^ unused-suppression
        """);

    [TestCase("WAIT(1); // itex-ignore: undefined-name\nWAIT(2")]
    [TestCase("//- alone.mnu\nSHOW(lost); // itex-ignore: undefined-name")]
    [TestCase("INC(\"SDHC/missing.mnu\");\nSHOW(lost); // itex-ignore: undefined-name")]
    public void No_hint_where_the_check_held_back(string text) => Assert.That(Findings(Fixture.Parse(text)), Is.Empty);

    [TestCase("WAIT(1);  // itex-ignore: undefined-name\n", "WAIT(1);\n")]
    [TestCase("WAIT(1); // why // itex-ignore: undefined-name", "WAIT(1); // why")]
    [TestCase("  // itex-ignore: undefined-name\r\nWAIT(1);", "WAIT(1);")]
    [TestCase("SHOW(lost); // itex-ignore: nothing, undefined-name", "SHOW(lost); // itex-ignore: undefined-name")]
    [TestCase("SHOW(lost); // itex-ignore: undefined-name, nothing", "SHOW(lost); // itex-ignore: undefined-name")]
    public void The_hint_offers_to_remove_it(string before, string after)
    {
        var hint = Findings(Fixture.Parse(before)).Single();

        Assert.That((hint.Severity, hint.Fixes[0].IsSafe), Is.EqualTo((DiagnosticSeverity.Hidden, false)));
        Assert.That(hint.Document.Text.WithChanges(hint.Fixes[0].Changes).ToString(), Is.EqualTo(after));
    }

    [TestCase("WAIT(1);\r\n\tSHOW(lost);", false, "WAIT(1);\r\n\t// itex-ignore: undefined-name\r\n\tSHOW(lost);")]
    [TestCase(
        "SHOW(lost); // itex-ignore: unused-suppression why",
        false,
        "SHOW(lost); // itex-ignore: unused-suppression, undefined-name why")]
    [TestCase("/* a\n*/ SHOW(lost);", false, "/* a\n*/ SHOW(lost); // itex-ignore: undefined-name")]
    [TestCase("WAIT(1);\nSHOW(lost);", true, "// itex-ignore-file: undefined-name\nWAIT(1);\nSHOW(lost);")]
    public void The_edit_that_suppresses_a_finding(string before, bool wholeFile, string after)
    {
        var finding = Findings(Fixture.Parse(before)).Single();
        var fix = wholeFile ? SuppressionEdits.ForFile(finding) : SuppressionEdits.ForLine(finding);

        Assert.That(finding.Document.Text.WithChanges(fix!.Changes).ToString(), Is.EqualTo(after));
        Assert.That(Findings(Fixture.Parse(after)), Is.Empty);
    }

    private static List<Finding> Findings(Fixture fixture) =>
        [.. Linter.Lint(fixture.Workspace, [fixture.Project])
            .Where(finding => finding.Rule.Name is "undefined-name" or "unused-suppression")];

    private static void Check(string text)
    {
        var fixture = Fixture.Parse(text);
        Assert.That(
            Findings(fixture).Select(finding => new Annotation(finding.Document.Path, finding.Span, finding.Rule.Name)),
            Is.EqualTo(fixture.Annotations));
    }
}
