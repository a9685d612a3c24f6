namespace Itex.Language.Tests.Analysis;

/// <summary>What the vendor documents gets no finding, and what is only inferred gets a warning at most.</summary>
public sealed class EvidenceTests
{
    [TestCase("SETUP(I2C) { set = \"C3E\"; addr = \\\\7F; }")]
    [TestCase("SETUP(I2C) { addr = \"3E\"; }")]
    [TestCase("SETUP(SPI) { set = \"SHRC\"; }")]
    [TestCase("SETUP(SPI) { set = \"mlf\"; }")]
    [TestCase("SETUP(SPI) { set = \"MHR1000\"; }")]
    [TestCase("SETUP(RS2) { set = \"1152NY\"; }")]
    [TestCase("LOAD(ADC1.calib1, 0.75); LOAD(ADC2.avg2, 4); LOAD(ADC.calib1, 0.75);")]
    [TestCase("STYLE(s, Text) { justify = cur; yAlign = cur; }")]
    [TestCase("VAR(t, \"\", TXT); CALC(t, absent, \"EINFO\");")]
    [TestCase("VAR(t, \"\", TXT); CALC(t, later, \"EINFO\"); VAR(later, 0, U8);")]
    [TestCase("LOAD(CNTMILLI, 1); LOAD(CNTSECS, 30); LOAD(CNTMINS, 1); LOAD(CNTHOURS, 1); LOAD(CNTDAYS, 1);")]
    [TestCase("VAR(a, 0, FLT2); CALC(a, 3, -5, \"ACOS\");")]
    public void A_documented_use_has_no_finding(string program) => Lint.Check(program);

    [TestCase("SETUP(I2C) { set = \"C3E\"; }", "warning")]
    [TestCase("SETUP(SPI) { set = \"SHRC\"; }", "warning")]
    [TestCase("SETUP(SPI) { set = \"SHRC1000\"; }", "warning")]
    [TestCase("LOAD(I2C.set, \"C3E\");", "warning")]
    [TestCase("SETUP(SPI) { set = \"SHR1000\"; }", "error")]
    public void Command_mode_on_any_port_may_define_a_name(string setup, string severity) => Lint.Check($$"""
        {{setup}}
        FUNC(f) { SHOW(fromHost); }
        //             ^^^^^^^^ {{severity}} undefined-name
        """);

    [Test]
    public void Each_port_has_its_own_set() => Lint.Check("""
        SETUP(SPI) { set = "96NY"; }
        //                  ^^^^ warning bad-value: as in "SHRC"
        SETUP(I2C) { set = "96NY"; addr = \\80; }
        //                  ^^^^ warning bad-value: as in "C3E"
        //                                ^^^^ error out-of-range: 1 to 127
        SETUP(RS2) { set = "SHR"; }
        //                  ^^^ warning bad-value: as in "96NC"
        """);

    [Test]
    public void A_spelling_that_one_source_has_is_a_warning_with_the_fix() => Lint.Check("""
        STYLE(a, Text) { curRel = CL; }
        //                        ^^ warning bad-value => LC
        STYLE(b, Draw) { curRel = cr; }
        //                        ^^ warning bad-value => RC
        LOAD(a.curRel, CR);
        //             ^^ warning bad-value => RC
        """);

    [Test]
    public void What_no_source_rules_out_is_a_warning() => Lint.Check("""
        STYLE(stGraph, Draw) { type = trace; }
        DRAW(aGraph, 9, 9, stGraph);
        RESET(aGraph);
        //    ^^^^^^ warning wrong-kind
        VAR(levels, 0, U8, 4);
        LOAD(levels.1.2, 1);
        //            ^ warning index-out-of-bounds
        STYLE(stKey, Key) { delay = -1; }
        //                          ^^ warning out-of-range
        SETUP(SYSTEM) { wdog = OFF; }
        //                     ^^^ warning bad-value
        """);

    [Test]
    public void A_range_from_an_inferred_screen_is_a_warning() => Lint.Check("""
        STYLE(a, Page) { sizeX = 1000; }
        //                       ^^^^ warning out-of-range
        STYLE(b, Page) { sizeX = 2401; }
        //                       ^^^^ error out-of-range
        //- itex.json
        { "module": "TU320" }
        """);

    [Test]
    public void A_text_is_a_number_only_from_its_first_character() => Lint.Check("""
        VAR(n, "-12 V", S8);
        LOAD(n, " 12");
        //      ^^^^^ warning value-does-not-fit: stored as 0
        """);

    [Test]
    public void The_ratio_of_ACOS_is_checked_too() => Lint.Check("""
        VAR(a, 0, FLT2);
        CALC(a, 5, 3, "ACOS");
        //      ^ error impossible-calculation
        """);
}
