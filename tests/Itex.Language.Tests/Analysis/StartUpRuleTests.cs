namespace Itex.Language.Tests.Analysis;

/// <summary>What exists when, as start-up runs through its calls.</summary>
public sealed class StartUpRuleTests
{
    [Test]
    public void A_function_that_start_up_calls_needs_its_names_by_then() => Lint.Check("""
        FUNC(a) { LOAD(v, 1); }
        //             ^ warning used-before-defined: The call of 'a' on line 2 leads here. Move the definition above that call.
        RUN(a);
        VAR(v, 0, U8);
        """);

    [Test]
    public void Calls_are_followed_through_functions_blocks_loops_and_pages() => Lint.Check("""
        STYLE(stPage, Page) { }
        FUNC(inner) { SHOW(pgLate); }
        //                 ^^^^^^ error used-before-defined: The call of 'outer'
        FUNC(outer) { LOOP(twice, 2) { RUN([RUN(inner, later);]); } }
        //                                             ^^^^^ warning used-before-defined
        PAGE(pgMain, stPage) { RUN(outer); }
        PAGE(pgLate, stPage) { }
        FUNC(later) { }
        """);

    [Test]
    public void A_function_that_is_first_called_in_a_branch_is_checked_at_its_certain_call() => Lint.Check("""
        FUNC(a) { LOAD(v, 1); }
        //             ^ warning used-before-defined: 'a' on line 3
        IF(K00 = 1 ? a);
        RUN(a);
        VAR(v, 0, U8);
        """);

    [TestCase("FUNC(use) { LOAD(v, 1); } FUNC(make) { VAR(v, 0, U8); } RUN(make, use);")]
    [TestCase("FUNC(use) { LOAD(v, 1); } RUN([VAR(v, 0, U8);], use);")]
    [TestCase("FUNC(make) { VAR(v, 0, U8); } IF(K00 = 0 ? make); LOAD(v, 1);")]
    [TestCase("FUNC(use) { LOAD(v, 1); } IF(K00 = 1 ? use); VAR(v, 0, U8);")]
    [TestCase("FUNC(use) { IF(K00 = 1 ? [LOAD(v, 1);]); } RUN(use); VAR(v, 0, U8);")]
    [TestCase("FUNC(use) { IF(K00 = 0 ? [EXIT(use);]); LOAD(v, 1); } RUN(use); VAR(v, 0, U8);")]
    [TestCase("FUNC(quit) { EXIT(use); } FUNC(use) { RUN(quit); LOAD(v, 1); } RUN(use); VAR(v, 0, U8);")]
    [TestCase("VAR(n, 0, U8); LOOP(l, n) { LOAD(v, 1); } VAR(v, 0, U8);")]
    [TestCase("LOOP(l, 2) { IF(K00 = 1 ? [LOAD(v, 1);]); VAR(v, 0, U8); }")]
    [TestCase("FUNC(make) { VAR(v, 0, U8); } VAR(p>\"make\", PTR); RUN(p); LOAD(v, 1);")]
    [TestCase("FUNC(make) { VAR(v, 0, U8); } VAR(t, \"make\", TXT); RUN(t); LOAD(v, 1);")]
    [TestCase("INT(i, TIMER0, [VAR(v, 0, U8);]); LOAD(TIMER0, 5); WAIT(10); LOAD(v, 1);")]
    [TestCase("FUNC(make) { VAR(v, 0, U8); } RUN(make); DEL(v); RUN(make); LOAD(v, 1);")]
    [TestCase("VAR(v, 0, U8); IF(K00 = 1 ? [DEL(v);]); LOAD(v, 1);")]
    [TestCase("VAR(e, 0, U8); CALC(e, v, \"EXISTS\"); IF(e = 1 ? [LOAD(v, 1);]); VAR(v, 0, U8);")]
    public void A_name_that_may_exist_by_then_is_not_reported(string program) => Lint.Check(program);

    [Test]
    public void An_EXIT_from_an_inner_loop_leaves_the_rest_certain() => Lint.Check("""
        FUNC(a) { LOOP(l, 9) { IF(K00 = 1 ? [EXIT(l);]); } LOAD(v, 1); }
        //                                                      ^ warning used-before-defined
        RUN(a);
        VAR(v, 0, U8);
        """);

    [Test]
    public void A_top_level_IF_before_what_its_branch_needs_is_a_warning() => Lint.Check("""
        IF(K00 = 0 ? fnOff : [SHOW(pgOn);]);
        //           ^^^^^ warning used-before-defined: Move the definition above this line
        //                         ^^^^ warning used-before-defined
        FUNC(fnOff) { }
        STYLE(stPage, Page) { }
        PAGE(pgOn, stPage) { }
        """);

    [Test]
    public void A_definition_cannot_use_its_own_name() => Lint.Check("""
        VAR(level, level, U8);
        //         ^^^^^ warning used-before-defined: its own name
        """);

    [Test]
    public void A_name_is_gone_after_DEL_or_RESET() => Lint.Check("""
        VAR(v, 0, U8); LIB(libLogo, "SDHC/logo.bmp"); STYLE(stImage, Image) { }
        DEL(v); RESET(LIBRARY);
        LOAD(v, 1);
        //   ^ warning used-before-defined: after line 2 removes it
        IMG(imgLogo, libLogo, stImage);
        //           ^^^^^^^ warning used-before-defined: after line 2 removes it
        """);

    [Test]
    public void A_loop_cannot_delete_a_name_twice() => Lint.Check("""
        VAR(a, 0, U8); VAR(b, 0, U8); VAR(c, 0, U8); VAR(d, 0, U8);
        LOOP(twice, 2) { DEL(a); }
        //                   ^ warning used-before-defined: the second pass
        LOOP(once, 1) { DEL(b); }
        LOOP(left, 9) { DEL(c); EXIT(left); }
        LOOP(chosen, 9) { IF(K00 = 1 ? [DEL(d);]); }
        """);

    [Test]
    public void A_definition_in_a_function_that_has_not_run_is_reported_once() => Lint.Check("""
        FUNC(outer) { FUNC(inner) { } }
        RUN(inner);
        //  ^^^^^ warning used-before-defined: inside 'outer'
        """);

    [Test]
    public void A_chain_of_calls_as_long_as_the_program_is_followed()
    {
        // Each function calls the one before it twice, so a walk that read a function at every call would never end.
        var chain = Enumerable.Range(1, 20_000).Select(i => $"FUNC(f{i}) {{ RUN(f{i - 1}, f{i - 1}); }}\n");
        var program = $"FUNC(f0) {{ LOAD(v, 1); }}\n{string.Concat(chain)}RUN(f20000); VAR(v, 0, U8);";

        var early = Lint.All(Fixture.Parse(program).Workspace).Where(finding => finding.Rule.Name == "used-before-defined");

        Assert.That(early.Select(finding => finding.Lines.Start.Line), Is.EqualTo(new[] { 0 }));
    }
}
