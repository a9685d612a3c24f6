using Itex.Language.Analysis;
using Itex.Language.Tests.Analysis;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Tests.Configuration;

public sealed class FontKeyTests
{
    private const string LoadsDigits = """LIB(fntDigits, "NAND/fonts/digits.fnt");""";
    private const string HasText = """VAR(t, "", TXT); LOAD(t, RS2);""";

    [TestCase("fntDigits", "Give the name of a .fnt file")]
    [TestCase("digits", "Give the name of a .fnt file")]
    [TestCase("Ascii61", "Give the name of a .fnt file")]
    [TestCase("fonts/digits.fnt", "no drive or folder")]
    [TestCase("digit.fnt", "does not load")]
    public void A_key_that_no_font_can_have_is_pointed_out_but_fails_no_check(string key, string advice)
    {
        var finding = FindingsFor(key, LoadsDigits).Single();

        Assert.That((finding.Severity, finding.Document.Path.Name), Is.EqualTo((DiagnosticSeverity.Info, "itex.json")));
        Assert.That(finding.Document.Text.ToString(finding.Span), Is.EqualTo($"\"{key}\""));
        Assert.That(finding.Message, Does.Contain(advice));
    }

    [TestCase("DIGITS.FNT", LoadsDigits)]
    [TestCase("ascii16", "")]
    [TestCase("Kanji24", "")]
    [TestCase("a.fnt", """STYLE(s, Text) { font = "NAND/a.fnt"; }""")]
    [TestCase("a.fnt", """FUNC(f) { LIB(late, "EXT/a.fnt?size=100"); }""")]
    [TestCase("a.fnt", HasText + "LIB(chosen, t);")]
    [TestCase("a.fnt", HasText + "STYLE(s, Text) { font = t; }")]
    [TestCase("a.fnt", HasText + """STYLE(s, Text) { } LOAD(s.font, "NAND/", t);""")]
    [TestCase("a.fnt", HasText + """STYLE(s, Text) { } VAR(p > "s.font", PTR); LOAD(p, t);""")]
    [TestCase("a.fnt", HasText + "RUN(t);")]
    [TestCase("a.fnt", "SETUP(RS2) { rxi = C; }")]
    [TestCase("a.fnt", """INC("NAND/more.mnu");""")]
    [TestCase("a.fnt", "LIB(half, ")]
    [TestCase("a.fnt", "WAIT(1);\n//- fonts/A.fnt\n")]
    [TestCase("a.fnt", "WAIT(1);\n//- other/TU800A.mnu\nLIB(a, \"NAND/a.fnt\");")]
    public void A_key_that_a_font_may_have_gets_none(string key, string program) => Assert.That(FindingsFor(key, program), Is.Empty);

    private static List<Finding> FindingsFor(string key, string program)
    {
        var settings = $$"""{ "fonts": { "{{key}}": 24 }, "known": { "names": ["Kanji24"] } }""";
        var findings = Lint.All(Fixture.Parse($"{program}\n//- itex.json\n{settings}").Workspace).ToList();
        Assert.That(findings.Select(finding => finding.Rule.Name), Has.None.EqualTo("check-failed"));
        return findings.FindAll(finding => finding.Rule.Name == "unused-font-setting");
    }
}
