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

    [TestCase("LOAD(RS2, \"° 10 kΩ\");", "'Ω', so it would be saved as '?'. Write '\\\\w03A9'.")]
    [TestCase("// ° 10 kΩ", "'Ω', so it would be saved as '?'. Spell it out.")]
    [TestCase("LOAD(RS2, \"° €\"); // ÿ ™", null)]
    public void A_character_typed_into_a_Windows_1252_file_must_be_one_that_it_can_hold(string typed, string? message)
    {
        var saved = Fixture.Parse("").With(Fixture.MainFile, System.Text.Encoding.Latin1.GetBytes("// °")).Workspace;
        var findings = Lint.All(saved.WithUnsavedText(Fixture.PathOf(Fixture.MainFile), Language.Text.ItexText.Of(typed)));

        Assert.That(findings.SingleOrDefault()?.Message, message is null ? Is.Null : Does.EndWith(message));
    }

    [TestCase("word = \"a\" + count + \"b\"", "LOAD(word, \"a\", count, \"b\")")]
    [TestCase("word = word + word", "LOAD(word, word, word)")]
    [TestCase("word = count + 1", "CALC(word, count, 1, \"+\")")]
    public void A_sum_of_texts_is_rewritten_as_a_join(string written, string meant)
    {
        var finding = Lint.All(Fixture.Parse($"VAR(word, \"\", TXT); VAR(count, 0, U8); WAIT(count);\n{written};").Workspace).Single();

        Assert.That(finding.Fixes.Single().Changes.Single().NewText, Is.EqualTo(meant));
    }
}
