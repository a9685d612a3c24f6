namespace Itex.Language.Tests.Analysis;

public sealed class CommandRuleTests
{
    [Test]
    public void An_unknown_word_is_an_error_only_near_a_documented_one() => Lint.Check("""
        SHWO(PREV_PAGE);
        //<^ error unknown-command => SHOW
        EXTI();
        //<^ warning unknown-command => EXIT
        PLAY(anything, 1);
        //<^ warning unknown-command: not in the catalogue
        FUNC(fnBeep) { }
        fnBeep();
        //<^^^ warning unknown-command => RUN(fnBeep)
        VAR(n, 0, U8);
        CALC(n, 4, "SQRRT");
        //          ^^^^^ warning unknown-method => SQRT
        CALC(n, 4, "FACTORIAL");
        //          ^^^^^^^^^ warning unknown-method: not in the catalogue
        """);

    [Test]
    public void A_count_is_an_error_only_where_the_forms_are_documented() => Lint.Check("""
        POSN(1);
        //<^ error argument-count: POSN(x, y)
        LOAD(RS2);
        //<^ error argument-count
        EXIT(a, b);
        //<^ warning argument-count
        VAR(n, 0, U8);
        CALC(n, 1, "ATAN2");
        //<^ error argument-count: CALC(result, a, b, "ATAN2")
        CALC(n, 1, 0, "SIN");
        //<^ warning argument-count
        CALC(n, 1, "+");
        //<^ warning argument-count
        FILE("OPEN", whatever, 3);
        FPROG;
        FEND;
        """);

    [Test]
    public void An_argument_of_the_wrong_sort_is_one_finding() => Lint.Check("""
        VAR("count", 0, U8);
        //  ^^^^^^^ error argument-kind => count
        POSN("left", "top");
        //   ^^^^^^ error argument-kind
        WAIT("100");
        //   ^^^^^ warning argument-kind => 100
        IF(count = 1 ? 5);
        //             ^ error argument-kind: as a branch
        FUNC(12) { }
        //   ^^ error bad-name
        """);

    [Test]
    public void Arguments_that_changed_places_are_one_finding() => Lint.Check("""
        STYLE(stLabel, Text) { colour = red; }
        //                     ^^^^^^ warning unknown-parameter => col
        TEXT(txtA, stLabel, "a");
        //                  ^^^ error argument-kind
        """);

    [Test]
    public void A_malformed_name_does_not_hide_other_mistakes() => Lint.Check("""
        VAR(my-level, 0, U8);
        //    ^ error foreign-statement
        RUN(fnMissing);
        //  ^^^^^^^^^ error undefined-name
        """);
}
