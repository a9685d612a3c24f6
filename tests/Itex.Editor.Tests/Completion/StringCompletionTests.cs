using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public class StringCompletionTests
{
    private const string Files =
        "\n//- Pages.MNU\n//- logo.bmp\n//- beep.wav\n//- notes.txt\n//- ._logo.bmp\n//- art/sun.png\n//- ../secret.mnu\n";

    [TestCase(@"TEXT(t, ""21\\$0"", s);", @"\\B0 degree", @"TEXT(t, ""21\\B0"", s);")]
    [TestCase(@"TEXT(t, ""21\\deg$0C"", s);", @"\\B0 degree", @"TEXT(t, ""21\\B0C"", s);")]
    [TestCase(@"TEXT(t, ""a\\0$0", @"\\0D\\0A lineBreak", @"TEXT(t, ""a\\0D\\0A")]
    [TestCase(@"TEXT(t, ""\\$0);", @"\\01 password", @"TEXT(t, ""\\01);")]
    [TestCase(@"LOAD(v, ""😀\\$0"");", @"\\w unicode", @"LOAD(v, ""😀\\w"");")]
    [TestCase(@"LOAD(v, ""\\22\\$0"");", @"\\22 quote", @"LOAD(v, ""\\22\\22"");")]
    [TestCase(@"SETUP(RS2) { proc = ""\\$0""; }", @"\\0D carriageReturn", @"SETUP(RS2) { proc = ""\\0D""; }")]
    [TestCase(@"CALC(r, 1, ""S$0I"");", "SQRT", @"CALC(r, 1, ""SQRT"");")]
    [TestCase(@"CALC(r, 1, SQ$0);", @"""SQRT""", @"CALC(r, 1, ""SQRT"");")]
    [TestCase("LOAD(v, %$0);", "%H%", "LOAD(v, %H%);")]
    [TestCase("LOAD(v, %$0n);", "%H02%", "LOAD(v, %H02%n);")]
    [TestCase("LOAD(v, %h$0%n);", "%f2%", "LOAD(v, %f2%n);")]
    [TestCase(@"INC(""$0"");", "SDHC/", @"INC(""SDHC/"");")]
    [TestCase(@"INC($0);", @"""SDHC/Pages.MNU""", @"INC(""SDHC/Pages.MNU"");")]
    [TestCase(@"LIB(l, ""sdhc/ol$0d.bmp?scale=5"");", "logo.bmp", @"LIB(l, ""sdhc/logo.bmp?scale=5"");")]
    [TestCase(@"IMG(i, ""SDHC/ART/$0", "sun.png", @"IMG(i, ""SDHC/ART/sun.png")]
    [TestCase(@"LIB(l, ""SDHC/logo.bmp?$0"");", "scale", @"LIB(l, ""SDHC/logo.bmp?scale="");")]
    [TestCase(@"LIB(l, ""SDHC/logo.bmp?scale=5&ro$0=90"");", "rotate", @"LIB(l, ""SDHC/logo.bmp?scale=5&rotate=90"");")]
    [TestCase(@"LIB(l, ""SDHC/logo.bmp?scale=$0"");", "fit", @"LIB(l, ""SDHC/logo.bmp?scale=fit"");")]
    [TestCase(@"LIB(l, ""SDHC/logo.bmp?back=w$0"");", "white", @"LIB(l, ""SDHC/logo.bmp?back=white"");")]
    public void A_suggestion_replaces_just_what_it_should(string line, string label, string expected) =>
        Assert.That(Accept(line + Files, label), Is.EqualTo(expected));

    [TestCase(@"INC(""SDHC/$0"");", "Pages.MNU art/")]
    [TestCase(@"LIB(l, ""NAND/$0"");", "beep.wav logo.bmp art/")]
    [TestCase(@"IMG(i, ""SDHC/$0"", s);", "logo.bmp art/")]
    [TestCase(@"INC(""SDHC/../$0"");", "")]
    public void Files_suit_the_command_and_stay_inside_the_project(string line, string expected) =>
        Assert.That(string.Join(' ', Labels(line + Files)), Is.EqualTo(expected));

    [Test]
    public void An_option_is_offered_once() =>
        Assert.That(
            Labels(@"LIB(l, ""SDHC/a.bmp?SCALE=5&$0&back=red"");"),
            Does.Contain("rotate").And.Not.Contain("scale").And.Not.Contain("back"));

    [Test]
    public void A_value_follows_a_whole_format() => Assert.That(Own("LOAD(script, %H%$0"), Does.Contain("count"));
}
