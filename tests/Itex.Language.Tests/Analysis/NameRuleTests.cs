namespace Itex.Language.Tests.Analysis;

public sealed class NameRuleTests
{
    [Test]
    public void An_undefined_name_is_an_error_with_its_near_miss_as_the_fix() => Lint.Check("""
        VAR(counter, 0, U8);
        LOAD(conuter, 1);
        //   ^^^^^^^ error undefined-name: Did you mean 'counter'? => counter
        LOAD(total, counter);
        //   ^^^^^ error undefined-name: 'total' is not defined
        LOAD(Counter, 1);
        //   ^^^^^^^ error wrong-case => counter
        STYLE(stLabel, Txet) { }
        //             ^^^^ error undefined-name => Text
        VAR(ratio, 0, float);
        //            ^^^^^ error undefined-name: FLT4
        CALC(counter, 30, SIN);
        //                ^^^ error undefined-name => "SIN"
        """);

    [Test]
    public void A_name_that_might_be_built_in_is_a_warning() => Lint.Check("""
        LOAD(CANBUS, 1);
        //   ^^^^^^ warning undefined-name: known.names
        SETUP(can) { speed = 1; }
        //    ^^^ warning undefined-name
        RESET(everything);
        //    ^^^^^^^^^^ warning undefined-name
        LOAD(TIMRE0, 1);
        //   ^^^^^^ error undefined-name => TIMER0
        LOAD(K31, 1);
        //   ^^^ error no-such-number: K00 to K30
        """);

    [Test]
    public void Text_that_runs_may_supply_a_name_but_not_a_near_miss() => Lint.Check("""
        VAR(script, "", TXT);
        RUN(script);
        SHOW(pgLater);
        //   ^^^^^^^ warning undefined-name: text variable
        LOAD(scirpt, "");
        //   ^^^^^^ error undefined-name
        """);

    [Test]
    public void A_port_in_command_mode_may_supply_a_name() => Lint.Check("""
        SETUP(RS2) { set = "96NC"; }
        SHOW(pgLater);
        //   ^^^^^^^ warning undefined-name: port
        """);

    [Test]
    public void A_name_behind_an_EXISTS_test_is_no_error() => Lint.Check("""
        VAR(found, 0, U8);
        CALC(found, pgExtra, "EXISTS");
        IF(found = 1 ? [SHOW(pgExtra);]);
        //                   ^^^^^^^ warning undefined-name: EXISTS
        """);

    [Test]
    public void Known_words_are_accepted() => Lint.Check("""
        LOAD(canBus, 1);
        BEEP(1);
        VAR(sum, 0, U8);
        CALC(sum, 1, "ACOZ");
        STYLE(stLabel, Text) { opacify = 1; col = yellox; }
        //- itex.json
        { "known": { "names": ["canBus"], "commands": ["beep"], "methods": ["ACOZ"], "parameters": ["opacify"], "colours": ["yellox"] } }
        """);

    [Test]
    public void A_missing_include_is_the_only_finding() => Lint.Check("""
        INC("SDHC/styles.mnu");
        //        ^^^^^^^^^^ error missing-file
        TEXT(txtTitle, "Pump", stTitle);
        """);

    [Test]
    public void A_file_that_nothing_includes_gets_catalogue_checks_only() => Lint.Check("""
        //- part.mnu
        TEXT(txtTitle, "Pump", stTitle);
        STYLE(stOwn, Text) { size = textSize; curRel = LR; }
        //                                             ^^ error bad-value
        """);

    [Test]
    public void A_shared_file_may_use_what_one_main_file_supplies() => Lint.Check("""
        //- TU480A.mnu
        VAR(small, 0, U8);
        INC("SDHC/common.mnu");
        //- TU800A.mnu
        INC("SDHC/common.mnu");
        //- common.mnu
        FUNC(fnClear) { LOAD(small, 0); LOAD(neither, 0); }
        //                                   ^^^^^^^ error undefined-name
        """);

    [Test]
    public void A_keyword_is_the_value_of_a_dotted_parameter() => Lint.Check("""
        STYLE(stLabel, Text) { font = ASCII16; }
        //                            ^^^^^^^ warning wrong-case => Ascii16
        LOAD(stLabel.col, red);
        LOAD(stLabel.curRel, TL);
        """);

    [Test]
    public void Only_unconditional_definitions_at_start_up_are_duplicates() => Lint.Check("""
        VAR(level, 0, U8);
        FUNC(level) { }
        //   ^^^^^ warning duplicate-name: a variable, on line 1
        IF(1 = 1 ? [VAR(either, 0, U8);] : [VAR(either, 1, U8);]);
        LOOP(lp, 2) { }
        LOOP(lp, 3) { }
        VAR(again, 0, U8);
        DEL(again);
        VAR(again, 0, U16);
        """);

    [Test]
    public void A_name_of_the_wrong_kind_is_reported() => Lint.Check("""
        STYLE(stBox, Draw) { type = box; }
        STYLE(stLabel, Text) { }
        VAR(count, 0, U8);
        VAR(holder, "stLabel", TXT);
        TEXT(txtA, "", stBox);
        //             ^^^^^ error wrong-kind: is a draw style, but TEXT needs a text style
        TEXT(txtB, "", count);
        //             ^^^^^ warning wrong-kind: holds a number
        TEXT(txtC, "", holder);
        TEXT(txtD, "", stLabel);
        LOAD(txtD.style, stBox);
        //               ^^^^^ error wrong-kind
        LOAD(count, stBox);
        //          ^^^^^ warning wrong-kind
        VAR(pointer>"stBox", PTR);
        RUN(pointer);
        //  ^^^^^^^ warning wrong-kind: only ever points at a draw style
        INT(intHost, RS2, [WAIT(1);]);
        //           ^^^ warning wrong-kind => RS2RXC
        """);

    [Test]
    public void One_misplaced_include_is_one_warning() => Lint.Check("""
        INC("SDHC/pages.mnu", "SDHC/styles.mnu");
        //- pages.mnu
        PAGE(pgMain, stPage) { TEXT(txtA, "", stLabel); }
        //           ^^^^^^ warning used-before-defined: Move INC("SDHC/styles.mnu") before INC("SDHC/pages.mnu")
        //- styles.mnu
        STYLE(stPage, Page) { }
        STYLE(stLabel, Text) { }
        """);

    [Test]
    public void A_deleted_variable_may_come_back_as_a_pointer() => Lint.Check("""
        VAR(level, 1, U8);
        VAR(spare, 0, U8);
        DEL(spare);
        VAR(spare>"level", PTR);
        """);

    [Test]
    public void Order_does_not_matter_in_what_runs_later() => Lint.Check("""
        STYLE(stPage, Page) { }
        PAGE(pgMain, stPage) { KEY(keyGo, fnGo, 9, 9, TOUCH); LOOP(lpMain, FOREVER) { LOAD(count, 1); } }
        INT(intTick, TIMER0, fnGo);
        FUNC(fnGo) { LOAD(count, 2); }
        VAR(count, 0, U8);
        """);

    [Test]
    public void A_built_in_may_be_asked_about() => Lint.Check("""
        VAR(kind, "", TXT);
        CALC(kind, RS2, "EINFO");
        CALC(kind, TOUCHX, "PIXX");
        """);

    [Test]
    public void A_page_in_a_test_is_only_a_warning() => Lint.Check("""
        STYLE(stPage, Page) { } PAGE(pgHome, stPage) { } SHOW(pgHome);
        IF(1 = pgHome ? [WAIT(1);]);
        //     ^^^^^^ warning wrong-kind
        """);

    [Test]
    public void A_pointer_that_is_aimed_again_may_start_at_nothing() => Lint.Check("""
        VAR(modeA, 1, U8);
        VAR(later>"mode", PTR);
        //         ^^^^ warning undefined-name
        LOAD(later>"mode", "A");
        VAR(fixed>"mode", PTR);
        //         ^^^^ error undefined-name
        """);

    [Test]
    public void Only_a_pointer_is_aimed() => Lint.Check("""
        VAR(plain, 0, U8);
        LOAD(plain>"RS2");
        //   ^^^^^ warning wrong-kind: is no pointer
        VAR(aimed>"plain", U8);
        //                 ^^ warning wrong-kind => PTR
        """);

    [Test]
    public void Near_misses_are_still_found_beside_an_include_that_cannot_be_followed() => Lint.Check("""
        VAR(path, "SDHC/more.mnu", TXT); VAR(count, 0, U8);
        INC(path);
        //  ^^^^ info include-not-followed
        LOAD(cuont, elsewhere);
        //   ^^^^^ warning undefined-name => count
        LOAD(Count, 1);
        //   ^^^^^ warning wrong-case
        LOAD(TIMER20, 1);
        //   ^^^^^^^ warning no-such-number
        """);

    [TestCase("""LOAD(stPage.image, "libLogo");""")]
    [TestCase("""VAR(name, "libLogo", TXT); LOAD(stPage.image, name);""")]
    [TestCase("""VAR(name, "libLogo", TXT); PAGE(pg, stPage) { } VAR(shown, "pg", TXT); SHOW(shown); LOAD(RS2, name);""")]
    public void A_name_in_a_text_may_be_a_use(string use) =>
        Lint.Check($$"""LIB(libLogo, "SDHC/logo.bmp"); STYLE(stPage, Page) { } {{use}}""", alsoRule: "unused-name");

    [Test]
    public void A_built_in_is_meant_where_the_programs_own_name_would_not_suit() =>
        Lint.Check("""FUNC(rs2) { } VAR(t, "", TXT); LOAD(t, rs2); LOAD(rs2.baud, 9600);""");
}
