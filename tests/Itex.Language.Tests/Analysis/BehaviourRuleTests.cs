namespace Itex.Language.Tests.Analysis;

public sealed class BehaviourRuleTests
{
    [Test]
    public void What_a_pointer_may_name_is_not_unused() => Lint.Check("""
        VAR(item1, 0, U8); VAR(spare, 0, U8); VAR(n, 1, U8); VAR(pointer>"", PTR);
        //                     ^^^^^ hint unused-name
        LOAD(pointer>"item", n);
        """);

    [Test]
    public void Nothing_is_unused_where_commands_arrive_from_a_port() => Lint.Check("""
        SETUP(RS2) { rxi = C; }
        VAR(spare, 0, U8);
        """, alsoRule: "unused-name");

    [Test]
    public void A_misspelt_use_does_not_make_its_name_unused() => Lint.Check("""
        VAR(counter, 0, U8);
        LOAD(countr, 1);
        //   ^^^^^^ error undefined-name
        """, alsoRule: "unused-name");

    [Test]
    public void A_redraw_may_come_from_a_call_a_branch_or_a_page() => Lint.Check("""
        STYLE(stPage, Page) { }
        STYLE(stLabel, Text) { }
        FUNC(fnSet) { TEXT(txtA, "b"); }
        //            ^^^^ warning missing-redraw: 'keyBad' changes 'txtA' => ;;
        FUNC(fnDraw) { ;; }
        PAGE(pgOther, stPage) { TEXT(txtOther, "a", stLabel); }
        PAGE(pgMain, stPage)
        {
            TEXT(txtA, "a", stLabel);
            KEY(keyBad, fnSet, 9, 9, TOUCH);
            KEY(keyCall, [RUN(fnSet, fnDraw);], 9, 9, TOUCH);
            KEY(keyShow, [RUN(fnSet); IF(1 = 1 ? [SHOW(pgMain);]);], 9, 9, TOUCH);
            KEY(keyPrepare, [TEXT(txtOther, "b");], 9, 9, TOUCH);
        }
        """);

    [Test]
    public void A_loop_that_redraws_its_page_serves_its_keys() => Lint.Check("""
        STYLE(stPage, Page) { }
        STYLE(stLabel, Text) { }
        PAGE(pgMain, stPage) { TEXT(txtA, "a", stLabel); KEY(keyA, [TEXT(txtA, "b");], 9, 9, TOUCH); LOOP(lpMain, FOREVER) { WAIT(50);; } }
        """);

    [Test]
    public void A_port_receives_by_rxi_by_set_or_by_LOAD() => Lint.Check("""
        SETUP(RS2) { set = "96NY"; }
        SETUP(RS4) { rxi = N; }
        LOAD(AS1.rxi, "Y");
        FUNC(fnIdle) { }
        INT(intA, RS2RXC, fnIdle); INT(intB, RS4RXC, fnIdle); INT(intC, AS1RXC, fnIdle); INT(intD, AS2RXC, fnIdle);
        //                                   ^^^^^^ warning port-not-receiving
        //                                                                                         ^^^^^^ warning port-not-receiving
        """);

    [Test]
    public void Recursion_is_endless_only_with_no_way_out() => Lint.Check("""
        FUNC(fnPing) { RUN(fnPong); }
        FUNC(fnPong) { RUN(fnPing); }
        //                 ^^^^^^ warning endless-recursion: through 'fnPong'
        FUNC(fnCount) { IF(CNTSECS > 0 ? fnCount); }
        FUNC(fnLeave) { IF(CNTSECS > 0 ? [EXIT(fnLeave);]); RUN(fnLeave); }
        """);

    [Test]
    public void EEPROM_wears_only_if_every_pass_writes_it() => Lint.Check("""
        VAR(level, 0, U16E);
        FUNC(fnSave) { LOAD(level, ADC1); }
        //                  ^^^^^ warning eeprom-wear
        LOOP(lpFew, 5) { LOAD(level, 1); }
        LOOP(lpMain, FOREVER) { IF(level <> ADC1 ? [LOAD(level, ADC1);]); RUN(fnSave); }
        """);

    [TestCase(12, 0)]
    [TestCase(13, 1)]
    [TestCase(20_000, 1)]
    public void Calls_nest_twelve_deep(int functions, int findings)
    {
        var chain = Enumerable.Range(1, functions)
            .Select(n => n < functions ? $"FUNC(f{n}) {{ RUN(f{n + 1}); }}\n" : $"FUNC(f{n}) {{ }}\n");

        Assert.That(
            Lint.All(Fixture.Parse(string.Concat(chain) + "RUN(f1);").Workspace).Select(finding => finding.Rule.Name),
            Is.EqualTo(Enumerable.Repeat("nested-too-deep", findings)));
    }
}
