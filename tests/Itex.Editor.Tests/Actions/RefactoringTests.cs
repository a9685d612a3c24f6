using System.Text;
using Itex.Editor.Actions;

namespace Itex.Editor.Tests.Actions;

public sealed class RefactoringTests
{
    [Test]
    public void An_inline_block_becomes_a_function_named_after_its_key() => Acting.Gives(
        "STYLE(s, Page) {}\n\nPAGE(p, s) {\n  POSN(50, 50); KEY(go, [WAIT(1), $0WAIT(2);; /* last */ WAIT(3)], 9, 9, TOUCH);\n}\nSHOW(p);",
        "Extract to the function 'fnGo'",
        "STYLE(s, Page) {}\n\nFUNC(fnGo)\n{\n  WAIT(1);\n  WAIT(2);;\n  /* last */ WAIT(3);\n}\n\nPAGE(p, s) {\n  POSN(50, 50); KEY(go, fnGo, 9, 9, TOUCH);\n}\nSHOW(p);");

    [Test]
    public void A_block_of_several_lines_keeps_them_and_takes_a_free_name() => Acting.Gives(
        "VAR(fnExtracted, 0, U8);\nIF(fnExtracted = 0 ? [\n    // Twice.\n    LOOP(l, 2) {\n        $0EXIT(l);\n    }\n\n    WAIT(1); WAIT(2) // done\n]);",
        "Extract",
        "VAR(fnExtracted, 0, U8);\nFUNC(fnExtracted2)\n{\n    // Twice.\n    LOOP(l, 2) {\n        EXIT(l);\n    }\n\n    WAIT(1); WAIT(2); // done\n}\n\nIF(fnExtracted = 0 ? fnExtracted2);");

    [TestCase("LOOP(l, 2) { IF(1 ? [$0EXIT();]); }", "EXIT")]
    [TestCase("LOOP(l, 2) { IF(1 ? [$0LOOP(m, 2) { EXIT(l); }]); }", "EXIT")]
    [TestCase("IF(1 ? [$0VAR(a, 0, U8);]);", "start-up")]
    [TestCase("RUN([$0WAIT(1", "syntax error")]
    public void A_block_whose_meaning_would_change_is_not_extracted(string marked, string obstacle)
    {
        var action = Acting.Offered(marked, ActionKinds.Extract).Single();
        Assert.That(action.Obstacle, Does.Contain(obstacle));
        Assert.That(action.Edits, Is.Empty);
    }

    [Test]
    public void A_block_too_long_for_a_function_is_not_extracted() =>
        Assert.That(
            Acting.Offered($"RUN([$0{string.Concat(Enumerable.Repeat("WAIT(1);", 1100))}]);").Single().Obstacle,
            Does.Contain("8192"));

    [TestCase("", "$021°C Ω 😀", @"21\\B0C \\w03A9 \\mF09F9880")]
    [TestCase("", @"a$0b\\0Dc$0d", @"a\\62\\0D\\63d")]
    [TestCase("SETUP(SYSTEM) { encode = m; }", "$0°", @"\\mC2B0")]
    [TestCase("SETUP(SYSTEM) { encode = w; }", "$0°", @"\\w00B0")]
    public void Characters_become_escapes(string setup, string before, string after) =>
        Acting.Gives($"{setup}VAR(t, \"{before}\", TXT);", "Write the characters", $"{setup}VAR(t, \"{after}\", TXT);");

    [TestCase("", @"$0\\41\\22\\5C\\0D\\B0", @"A\\22\\5C\\0D\\B0")]
    [TestCase("", @"\\41$0\\42$0\\43", @"\\41B\\43")]
    [TestCase("SETUP(SYSTEM) { encode = m; }", @"$0\\mC2B0\\w03A9", "°Ω")]
    public void Escapes_become_characters(string setup, string before, string after) =>
        Acting.Gives($"{setup}VAR(t, \"{before}\", TXT);", "Write the escapes", $"{setup}VAR(t, \"{after}\", TXT);");

    [Test]
    public void An_escape_becomes_a_character_only_if_the_module_would_read_the_same_byte()
    {
        const string Marked = "VAR(t, \"$0\\\\B0\", TXT); // é";
        Assert.That(Acting.Offered(Marked, ActionKinds.Rewrite).Single().Obstacle, Does.Contain("encode setting"));

        var windows = Fixture.Parse(Marked).With(Fixture.MainFile, Encoding.Latin1.GetBytes(Marked.Replace("$0", "")));
        Edited.Gives(windows, Acting.Offered(windows, ActionKinds.Rewrite).Single().Edits, "VAR(t, \"°\", TXT); // é");
    }

    [TestCase(@"$0\\\\34\\31")]
    [TestCase(@"$0\°")]
    public void A_rewrite_that_would_join_with_a_stray_backslash_is_refused(string text) =>
        Assert.That(Acting.Offered($"VAR(t, \"{text}\", TXT);", ActionKinds.Rewrite).Single().Obstacle, Does.Contain("backslash"));

    [TestCase("VAR(t, \"pl$0ain\", TXT);")]
    [TestCase("LIB(l, \"SDHC/é$0.bmp?back=\\\\414243\");")]
    public void Plain_text_and_paths_are_left_alone(string marked) => Assert.That(Acting.Offered(marked, ActionKinds.Rewrite), Is.Empty);

    [Test]
    public void An_extracted_block_keeps_what_was_suppressed_in_it() => Acting.Gives(
        "// itex-ignore: undefined-name\nINT(tick, TIMER0, [$0RUN(inFlash);]);",
        "Extract",
        "FUNC(fnTick)\n{\n    // itex-ignore: undefined-name\n    RUN(inFlash);\n}\n\n"
        + "// itex-ignore: undefined-name\nINT(tick, TIMER0, fnTick);");

    [TestCase(
        "INT(tick, TIMER0, [$0WAIT(1);\nRUN(inFlash);]); // itex-ignore: ITX0201",
        "FUNC(fnTick)\n{\n    WAIT(1);\n    // itex-ignore: ITX0201\n    RUN(inFlash);\n}\n\n"
        + "INT(tick, TIMER0, fnTick); // itex-ignore: ITX0201")]
    [TestCase(
        "IF(host = 1 ? [$0WAIT(1); // itex-ignore: ITX0201\nWAIT(2);]);",
        "FUNC(fnExtracted)\n{\n    WAIT(1); // itex-ignore: ITX0201\n    WAIT(2);\n}\n\n"
        + "IF(host = 1 ? fnExtracted // itex-ignore: ITX0201\n);")]
    [TestCase(
        "// itex-ignore: ITX0201\n\nIF(host = 1 ? [\n$0WAIT(1);]);",
        "FUNC(fnExtracted)\n{\n    WAIT(1);\n}\n\n// itex-ignore: ITX0201\n\nIF(host = 1 ? fnExtracted);")]
    public void A_suppression_still_covers_all_that_shared_its_line(string before, string after) => Acting.Gives(before, "Extract", after);
}
