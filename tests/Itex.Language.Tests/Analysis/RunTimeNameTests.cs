namespace Itex.Language.Tests.Analysis;

public sealed class RunTimeNameTests
{
    private const string Start = """VAR(n, 1, U8); VAR(t, "", TXT); VAR(p > "", PTR);""" + "\n";

    [TestCase("""VAR(rows, 3, U8); LOAD(p > "row", n); VAR(p, 0, U8); LOAD(row1, rows);""")]
    [TestCase("""VAR(Row1, 3, U8); LOAD(p > "row", n); VAR(p, 0, U8); LOAD(row1, Row1);""")]
    [TestCase("""VAR(values, 0, U8); LOAD(p > "value"); VAR(p, 0, U8); LOAD(value, values);""")]
    [TestCase("""LOAD(p > "timer", 2, 5); VAR(p, 0, U8); LOAD(timer25, 1);""")]
    [TestCase("""VAR(a, 0, U8, 2); LOAD(p > "a"); DEL(p); VAR(p, 0, U8, 9); LOAD(a.7, 1);""")]
    [TestCase("""LOAD(p > "stRed"); STYLE(p, Text) { col = red; } STYLE(stBig, stRed) { size = 2; }""")]
    [TestCase("""VAR(counts, 0, U8); LOAD(t, "var ( count,0,U8);"); RUN(t); LOAD(count, counts);""")]
    [TestCase("""VAR(a, 0, U8, 2); LOAD(t, "DEL(a);VAR(a,0,U8,9);"); RUN(t); LOAD(a.7, 1);""")]
    [TestCase("""FUNC(g) { } LOAD(t, "DEL(g);VAR(g,0,U8);"); RUN(t); LOAD(g, 1);""")]
    [TestCase("""VAR(items, 0, U8); LOAD(t, "VAR(", "item", n, ",0,U8);"); RUN(t); LOAD(item1, items);""")]
    [TestCase("""VAR(values, 0, U8); VAR(q > "value", PTR); LOAD(p > "q"); VAR(p, 0, U8); LOAD(value, values);""")]
    [TestCase("""STYLE(s, Draw) { } LOAD(t, "s"); DRAW(dot, 9, t); HIDE(dot);""")]
    public void A_name_that_the_program_plainly_creates_is_accepted(string program) => Lint.Check(Start + program);

    [TestCase("""IF(n = 2 ? [STYLE(s, Text) { maxLen = 2; }] : [STYLE(s, Text) { }]); TEXT(label, "hello", s);""")]
    [TestCase("STYLE(s, Text) { } DEL(s); STYLE(s, Draw) { } STYLE(round, s) { type = c; } DRAW(dot, 9, 9, round);")]
    [TestCase("STYLE(s, Text) { } DEL(s); STYLE(s, Image) { } LOAD(s.step, 5);")]
    public void A_style_with_several_definitions_is_not_held_to_its_first(string program) => Lint.Check(Start + program);

    [Test]
    public void A_near_miss_is_a_warning_only_if_a_pointer_could_create_it() => Lint.Check(Start + """
        VAR(rowTop, 0, U8); VAR(total, 0, U8);
        LOAD(p > "row", t); VAR(p, 0, U8);
        LOAD(rowTip, 1);
        //   ^^^^^^ warning undefined-name => rowTop
        LOAD(totl, 1);
        //   ^^^^ error undefined-name => total
        """);

    [Test]
    public void Text_that_only_uses_a_name_does_not_excuse_it() => Lint.Check(Start + """
        VAR(total, 0, U8); LOAD(t, "LOAD(totl,1);"); RUN(t);
        LOAD(totl, 1);
        //   ^^^^ error undefined-name => total
        """);

    [TestCase("""CALC(n, "SDHC/gone.png", "FEXISTS");""")]
    [TestCase("""FILE("COPY", n, "SDHC/old.bmp", "SDHC/gone.png");""")]
    public void A_file_that_the_program_may_write_or_test_for_may_be_missing(string command) => Lint.Check(Start + command + """

        IF(n = 1 ? [LIB(logo, "SDHC/gone.png");]);
        //                          ^^^^^^^^ warning missing-file: tests for it first
        """);

    [Test]
    public void A_file_that_is_loaded_before_anything_could_write_it_must_be_there() => Lint.Check("""
        LIB(logo, "SDHC/gone.png");
        //              ^^^^^^^^ error missing-file
        FILE("CLOSE");
        """);

    [TestCase("""VAR(code, "VAR(len,18,U8);", TXT); RUN(code); STYLE(st, Text) { maxLen = len; }""")]
    [TestCase("""VAR(p>"rot", PTR); VAR(p, 180, U8); SETUP(SYSTEM) { rotate = rot; }""")]
    [TestCase("""VAR(code, "VAR(x,3,U8);", TXT); RUN(code); LOAD(RS2, x); DEL(x); VAR(x, 4, U8);""")]
    public void A_name_made_at_run_time_may_be_a_value_and_may_be_defined_again(string program) => Lint.Check(program);

    [Test]
    public void A_value_may_be_a_variable_from_an_unseen_file() => Lint.Check("""
        VAR(path, "SDHC/more.mnu", TXT); INC(path);
        STYLE(st, Text) { col = cRed; curRel = at; }
        //                      ^^^^ warning bad-colour
        //                                     ^^ warning bad-value
        """);

    [Test]
    public void A_text_that_is_run_may_free_a_priority() => Lint.Check("""
        FUNC(fn) { } INT(i, TIMER0, fn, 1); VAR(code, "DEL(i);", TXT); RUN(code);
        INT(j, TIMER1, fn, 1);
        //                 ^ warning duplicate-priority
        """);
}
