namespace Itex.Language.Tests.Analysis;

public sealed class NestingRuleTests
{
    [Test]
    public void A_nested_function_that_a_key_names_is_a_warning() => Lint.Check("""
        FUNC(fnUp) { WAIT(1); FUNC(fnDown) { } }
        //                         ^^^^^^ warning nested-definition: inside 'fnUp', so it exists only after that has run
        KEY(keyUp, fnUp, 9, 9, TOUCH);
        KEY(keyDown, fnDown, 9, 9, TOUCH);
        """);

    [Test]
    public void So_is_one_in_a_function_that_start_up_only_may_run() => Lint.Check("""
        FUNC(fnIdle) { FUNC(fnMark) { } }
        //                  ^^^^^^ warning nested-definition
        IF(K00 = 0 ? fnIdle);
        RUN(fnMark);
        """);

    [Test]
    public void So_is_any_definition_in_a_function_that_never_runs() => Lint.Check("""
        FUNC(fnSpare) { RUN(fnMake); }
        FUNC(fnMake) { VAR(count, 0, U8); }
        //                 ^^^^^ warning nested-definition: which never runs
        INT(intTick, TIMER0, [LOAD(count, 1);]);
        """);

    [TestCase("FUNC(a) { FUNC(b) { } } KEY(k, b, 9, 9, TOUCH); RUN(a);")]
    [TestCase("FUNC(a) { FUNC(b) { } KEY(k, b, 9, 9, TOUCH); } INT(i, TIMER0, a);")]
    [TestCase("STYLE(st, Page) { } FUNC(build) { PAGE(pg, st) { } } KEY(k, [RUN(build); SHOW(pg);], 9, 9, TOUCH);")]
    [TestCase("FUNC(more) { INC(\"SDHC/more.mnu\"); } KEY(k, [RUN(more, b);], 9, 9, TOUCH);\n//- more.mnu\nFUNC(b) { }")]
    public void What_is_defined_late_on_purpose_is_not_reported(string program) => Lint.Check(program);
}
