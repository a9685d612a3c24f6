namespace Itex.Language.Tests.Analysis;

public sealed class TextRuleTests
{
    [Test]
    public void Escapes_of_other_languages_get_the_iTex_way() => Lint.Check("""
        LOAD(RS2, "\\0Asecond \\w20AC \\mC2B0 \\w<0041> a \ b");
        LOAD(RS2, "a\nb", "\0D\0A", "\u20AC");
        //          ^^ warning foreign-escape => \\0D\\0A
        //                 ^^^ warning foreign-escape => \\0D \\0A
        //                           ^^^^^^ warning foreign-escape => \\w20AC
        LOAD(RS2, "\\n", "\\w20");
        //         ^^^ warning bad-escape => \\0D\\0A
        //                ^^^^^ warning bad-escape: four hex digits
        """);

    [Test]
    public void UTF8_characters_need_escapes_under_the_default_encoding() => Lint.Check("""
        LOAD(RS2, "21°C €"); // ° is fine here.
        //           ^ warning character-encoding => \\B0 \\w20AC
        """);

    [Test]
    public void UTF8_characters_are_fine_under_encode_m() => Lint.Check("""
        SETUP(SYSTEM) { encode = m; }
        LOAD(RS2, "21°C");
        """);

    [TestCase("s", "")]
    [TestCase("m", @"\\mC2B0")]
    [TestCase("w", @"\\w00B0")]
    public void A_Windows_1252_character_needs_an_escape_under_other_encodings(string encode, string escape)
    {
        var fixture = Fixture.Parse("")
            .With(Fixture.MainFile, System.Text.Encoding.Latin1.GetBytes($"SETUP(SYSTEM) {{ encode = {encode}; }} LOAD(RS2, \"°\");"));

        Assert.That(string.Concat(Lint.All(fixture.Workspace).Select(finding => finding.Fixes[0].Changes[0].NewText)), Is.EqualTo(escape));
    }
}
