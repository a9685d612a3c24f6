namespace Itex.Editor.Tests.Actions;

public sealed class CreateMissingTests
{
    [Test]
    public void A_function_goes_above_its_first_use_and_that_ones_comment() => Acting.Gives(
        "WAIT(1);\n\n// Each second.\nINT(tick, TIMER0, go$0);",
        "Create the function 'go'",
        "WAIT(1);\n\nFUNC(go)\n{\n    \n}\n\n// Each second.\nINT(tick, TIMER0, go);");

    [TestCase("PAGE(p, s) { POSN(9, 9); KEY(k, go$0, 9, 9, TOUCH); }\nFUNC(a) { }\nFUNC(b) { }^")]
    [TestCase("PAGE(p, s) { POSN(9, 9); KEY(k, go$0, 9, 9, TOUCH); RUN([KEY(j, a, 1, 1, TOUCH);]); }\nFUNC(a) { }^\nFUNC(b) { }")]
    [TestCase("PAGE(p, s) { POSN(9, 9); KEY(k, [RUN(go$0);], 9, 9, TOUCH); }\nFUNC(a) { }^")]
    [TestCase("INT(i, TIMER0, go$0);\nFUNC(a) { }^\nPAGE(p, s) { }")]
    [TestCase("FUNC(a) { }\nFUNC(b) { RUN(go$0); }^\nRUN(b);\nFUNC(c) { }\nPAGE(p, s) { }")]
    [TestCase("FUNC(a) { }^\nRUN(go$0);\nFUNC(c) { }\nPAGE(p, s) { }")]
    public void A_function_joins_the_others_but_exists_before_start_up_calls_it(string marked) => Acting.Gives(
        $"STYLE(s, Page) {{ }}\n{marked.Replace("^", "", StringComparison.Ordinal)}\nSHOW(p);",
        "Create the function",
        $"STYLE(s, Page) {{ }}\n{marked.Replace("^", "\n\nFUNC(go)\n{\n    \n}", StringComparison.Ordinal)}\nSHOW(p);");

    [TestCase("INC(\"SDHC/f.mnu\"); RUN(go$0);\n//- f.mnu\nFUNC(a)\n{\n\tWAIT(1);\n}\n", "f.mnu", 7, 1)]
    [TestCase("SHOW(home$0);", Fixture.MainFile, 6, 4)]
    public void The_cursor_goes_into_the_new_body(string marked, string file, int line, int column) =>
        Assert.That(Acting.Offered(marked)[0].Cursor, Is.EqualTo(new Editor.Actions.CursorPlace(Fixture.PathOf(file), new(line, column))));

    [Test]
    public void A_variable_joins_the_others_if_they_come_in_time() => Acting.Gives(
        "INC(\"SDHC/vars.mnu\");\nLOAD(b$0, a);\n//- vars.mnu\nVAR(a, 0, U8); // first",
        "Create the S32 variable 'b' in vars.mnu",
        "INC(\"SDHC/vars.mnu\");\nLOAD(b, a);\n//- vars.mnu\nVAR(a, 0, U8); // first\nVAR(b, 0, S32);");

    [Test]
    public void A_variable_comes_before_an_earlier_use_in_another_file() => Acting.Gives(
        "INC(\"SDHC/early.mnu\");\nVAR(a, 0, U8);\nLOAD(a, b$0);\n//- early.mnu\nWAIT(1); WAIT(b);",
        "Create the S32 variable",
        "INC(\"SDHC/early.mnu\");\nVAR(a, 0, U8);\nLOAD(a, b);\n//- early.mnu\nVAR(b, 0, S32);\n\nWAIT(1); WAIT(b);");

    [Test]
    public void A_name_in_a_shared_file_is_defined_where_every_project_reads_it() => Acting.Gives(
        "VAR(a, 0, U8); WAIT(a);\nINC(\"SDHC/shared.mnu\");\n//- TU800A.mnu\nINC(\"SDHC/shared.mnu\");\n//- shared.mnu\nWAIT(b$0);",
        "Create the S32 variable",
        "VAR(a, 0, U8); WAIT(a);\nINC(\"SDHC/shared.mnu\");\n//- TU800A.mnu\nINC(\"SDHC/shared.mnu\");\n//- shared.mnu\nVAR(b, 0, S32);\n\nWAIT(b);");

    [TestCase("LOAD(v$0, \"on\");", "VAR(v, \"\", TXT);")]
    [TestCase("LOAD(v$0, 1); LOAD(v, 0.5);", "VAR(v, 0, FLT4);")]
    [TestCase("LOAD(v$0, \\\\FF000000);", "VAR(v, 0, U32);")]
    [TestCase("IF(v$0 = \"y\" ? [WAIT(1);]);", "VAR(v, \"\", TXT);")]
    [TestCase("CALC(v$0, v, 1, \"+\");", "VAR(v, 0, S32);")]
    [TestCase("CALC(v$0, v, 0, \"UPPER\");", "VAR(v, \"\", TXT);")]
    [TestCase("CALC(v$0, 30, \"SIN\");", "VAR(v, 0, FLT4);")]
    [TestCase("CALC(v$0, \"a=b\", \"=\", \"SPLIT\");", "VAR(v, \"\", TXT);")]
    [TestCase("CALC(v$0, \"abc\", \"LEN\");", "VAR(v, 0, S32);")]
    [TestCase("LOAD(v$0, RTC);", "VAR(v, \"\", TXT);")]
    [TestCase("LOAD(v$0, \"Thirty-three characters, no fewer\");", "STYLE(stV, Data) { type = TEXT; length = 64; }\nVAR(v, \"\", stV);")]
    [TestCase("LOAD(v$0.3.0, 1); LOAD(v.1.1, 2);", "VAR(v, 0, S32, 4, 2);")]
    [TestCase("LOAD(v$0>\"RS2\");", "VAR(v>\"\", PTR);")]
    public void A_variable_gets_the_type_that_its_uses_need(string use, string definition) =>
        Acting.Gives(use, "Create", $"{definition}\n\n{use}");

    [Test]
    public void Both_a_number_and_a_text_are_offered_where_the_uses_do_not_say() => Assert.That(
        Creations("LOAD(RS2, v$0);"),
        Is.EqualTo(new[] { "Create the S32 variable 'v'", "Create the TXT variable 'v'" }));

    [Test]
    public void A_page_takes_a_page_style_that_exists() => Acting.Gives(
        "STYLE(plain, Page) {}\nSHOW(home$0);",
        "Create",
        "STYLE(plain, Page) {}\nPAGE(home, plain)\n{\n    \n}\n\nSHOW(home);");

    [Test]
    public void A_page_brings_a_style_if_none_comes_in_time() => Acting.Gives(
        "SHOW(home$0);\nSTYLE(stPage, Page) {}",
        "Create",
        "STYLE(stPage2, Page)\n{\n}\n\nPAGE(home, stPage2)\n{\n    \n}\n\nSHOW(home);\nSTYLE(stPage, Page) {}");

    [TestCase("TEXT(t, \"Hi\", s$0);", "STYLE(s, Text)\n{\n}")]
    [TestCase("TEXT(t, \"a\\\\0D\\\\0Ab\", s$0);", "STYLE(s, Text)\n{\n\tmaxRows = 2;\n}")]
    [TestCase("DRAW(d, 10, 10, s$0);", "STYLE(s, Draw)\n{\n\ttype = box;\n\tcol = white;\n\tback = gray;\n}")]
    [TestCase("DRAW(d, 10, s$0);", "STYLE(s, Draw)\n{\n\ttype = circle;\n\tcol = white;\n\tback = gray;\n}")]
    [TestCase("DRAW(d, 10, 10, 0, 90, s$0);", "STYLE(s, Draw)\n{\n\ttype = arc;\n\tcol = white;\n}")]
    [TestCase("KEY(k, [WAIT(1);], 10, 10, s$0);", "STYLE(s, Key)\n{\n}")]
    [TestCase("VAR(v, \"\", s$0);", "STYLE(s, Data)\n{\n\ttype = TEXT;\n}")]
    public void A_style_gets_the_type_of_its_place_and_goes_outside_the_page(string use, string definition) => Acting.Gives(
        $"STYLE(plain, Page) {{}}\nPAGE(p, plain) {{\n\tPOSN(100, 100); {use}\n}}\nSHOW(p);",
        "Create",
        $"STYLE(plain, Page) {{}}\n\n{definition}\nPAGE(p, plain) {{\n\tPOSN(100, 100); {use}\n}}\nSHOW(p);");

    [TestCase("STYLE(child, s$0) { maxLen = 4; }")]
    [TestCase("LOAD(s$0.xTrim, N);")]
    public void Parameters_tell_the_type_of_a_style(string marked) =>
        Assert.That(Creations(marked), Is.EqualTo(new[] { "Create the Text style 's'" }));

    [TestCase("TEXT(t$0, \"a\");")]
    [TestCase("SETUP(por$0t) {}")]
    [TestCase("RUN(2nd$0);")]
    [TestCase("VAR(v, 0, U8); SHOW(v$0);")]
    public void Nothing_is_created_that_would_not_help(string marked) => Assert.That(Creations(marked), Is.Empty);

    private static IEnumerable<string> Creations(string marked) =>
        Acting.Offered(marked).Select(action => action.Title).Where(title => title.StartsWith("Create", StringComparison.Ordinal));
}
