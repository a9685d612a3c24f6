namespace Itex.Language.Tests.Analysis;

public sealed class ValueRuleTests
{
    [Test]
    public void A_closed_set_gives_an_error_and_an_open_one_a_warning() => Lint.Check("""
        STYLE(stA, Draw) { rotate = 45; type = star; }
        //                          ^^ error bad-value: 0, 90, 180 or 270
        //                                     ^^^^ warning bad-value: not in the catalogue
        STYLE(stB, Draw) { rotate = 90.0; type = cirlce; curRel = tl; width = thick; }
        //                                       ^^^^^^ error bad-value => circle
        //                                                                    ^^^^^ error bad-value: a number
        SETUP(RS2) { parity = X; stop = 15; }
        //                    ^ warning bad-value
        SETUP(SYSTEM) { ignore = invalidJpg; ignore = imageTooBig; rotate = 90; }
        //                                                                  ^^ error bad-value
        """);

    [Test]
    public void Ranges_follow_the_module() => Lint.Check("""
        //- TU480A.mnu
        STYLE(stA, Page) { sizeX = 1440; sizeY = 817; posX = -1920; }
        //                                       ^^^ error out-of-range: 1 to 816 on the TU480
        //- TU800A.mnu
        STYLE(stA, Page) { sizeX = 2400; sizeY = 817; posX = -3201; }
        //                                                   ^^^^^ error out-of-range: -3200 to 3200
        """);

    [Test]
    public void A_range_has_the_severity_of_its_evidence() => Lint.Check("""
        SETUP(SYSTEM) { clkfreq = 81000000; bled = 100.4; }
        //                        ^^^^^^^^ error out-of-range: in steps of 2000000
        SETUP(RS2) { baud = 100; }
        //                  ^^^ error out-of-range
        SETUP(AS1) { baud = 100; }
        //                  ^^^ warning out-of-range
        SETUP(SPI) { speed = 100; }
        //                   ^^^ warning out-of-range
        LOOP(lp, 70000) { }
        //       ^^^^^ warning out-of-range
        INT(intTick, TIMER0, [WAIT(1);], 16);
        //                               ^^ error out-of-range: 0 to 15
        STYLE(stMatrix, Key) { type = keyio; }
        KEY(keyA, [WAIT(1);], \\17, \\18, stMatrix);
        //                          ^^^^ error out-of-range: matrix pin
        """);

    [Test]
    public void Dotted_parameters_and_options_are_checked_like_settings() => Lint.Check("""
        LOAD(SYSTEM.bled, 101);
        //                ^^^ error out-of-range
        LOAD(RS2.buad, 9600);
        //       ^^^^ error unknown-parameter => baud
        LIB(libA, "SDHC/logo.bmp?scael=50&rotate=45&back=#FF0000");
        //                       ^^^^^ error unknown-parameter => scale
        //                                       ^^ error bad-value
        //                                               ^^^^^^^ error hex-notation => \\FF0000
        LIB(libB, "SDHC/logo.bmp?scale=fit&width=60&back=white&col=\\0000CD&start=\\80");
        //                                                                  ^^^^^ warning conflicting-parameters
        LIB(libC, "SDHC/logo.bmp?scale");
        //                       ^^^^^ error bad-value: has no value
        """);

    [Test]
    public void A_variable_may_give_a_value() => Lint.Check("""
        VAR(textSize, 2, U8);
        STYLE(stA, Text) { size = textSize; col = textSize; curRel = textSize; }
        STYLE(stB, Text) { size = textSiez; }
        //                        ^^^^^^^^ error bad-value => textSize
        """);

    [Test]
    public void Colours_are_names_or_whole_hex_numbers() => Lint.Check("""
        STYLE(stA, Draw) { col = \\80FFFF00; back = NONE; }
        STYLE(stB, Draw) { col = \\FFF; back = FF8000; }
        //                       ^^^^^ warning bad-colour
        //                                     ^^^^^^ warning hex-notation => \\FF8000
        STYLE(stC, Draw) { col = ornage; back = ochre; }
        //                       ^^^^^^ warning bad-colour => orange
        //                                      ^^^^^ warning bad-colour: not in the catalogue
        """);

    [Test]
    public void A_constant_must_fit_its_variable() => Lint.Check("""
        VAR(a, 255, U8); VAR(b, -128, S8); VAR(c, \\FF, S8); VAR(d, 4294967295, U32); VAR(list, 0, U8, 3);
        LOAD(a, -1);
        //      ^^ warning value-does-not-fit: U8 holds 0 to 255
        LOAD(b, 128);
        //      ^^^ warning value-does-not-fit: -128 to 127
        LOAD(a, 1.5);
        //      ^^^ warning value-does-not-fit: fraction
        LOAD(a, "on");
        //      ^^^^ warning value-does-not-fit: stored as 0
        LOAD(a, "1", "2");
        LOAD(list, 1, 256, 3);
        //            ^^^ warning value-does-not-fit
        STYLE(stShort, Data) { type = TEXT; length = 3; }
        VAR(word, "ab\\0D", stShort);
        LOAD(word, "ab", a, "cd");
        //                  ^^^^ warning value-does-not-fit: length of 4
        """);

    [Test]
    public void Indexes_are_checked_in_each_dimension() => Lint.Check("""
        VAR(grid, 0, U8, 2, 3); VAR(i, 0, U8);
        LOAD(grid.1.2, grid.i.3, grid.0.0.0, i.0);
        //                    ^ error index-out-of-bounds: 0 to 2
        //                                ^ warning index-out-of-bounds: only 2 dimensions
        //                                     ^ warning index-out-of-bounds: not an array
        """);

    [Test]
    public void What_cannot_work_or_change_is_reported() => Lint.Check("""
        VAR(limit, 5, U8C); VAR(n, 0, U8);
        LOAD(limit, 6);
        //   ^^^^^ warning read-only
        LOAD(TOUCHX, 6);
        //   ^^^^^^ warning read-only
        RESET(DELETED);
        //    ^^^^^^^ warning not-implemented
        CALC(n, 1, 0, "/");
        //         ^ warning impossible-calculation
        CALC(n, "ab", "SUM9X", "MCHK");
        //             ^^^^^ warning bad-value
        LOAD(RTC, "2024:2:29:9:5:0");
        LOAD(RTC, "2023:2:29:9:5:0");
        //         ^^^^^^^^^^^^^^^ error bad-time: The day runs from 1 to 28
        LOAD(RTC, "2023-02-01 09:05");
        //         ^^^^^^^^^^^^^^^^ warning bad-time
        LOAD(RS2, %%n, %H08%n, %*5.1f%n, %h9%n, %d%n);
        //                               ^^^^ warning bad-format
        //                                      ^^^ warning bad-format => %*d%
        """);

    [Test]
    public void An_array_takes_as_many_values_as_it_has_elements() => Lint.Check("""
        VAR(pair, 0, U8, 2);
        LOAD(pair, 1, 2);
        LOAD(pair, 1, 2, 3);
        //               ^ warning value-does-not-fit: 2 elements
        """);

    [Test]
    public void A_ports_shorthand_has_a_rate_then_a_parity_and_a_mode() => Lint.Check("""
        SETUP(RS2) { set = "1152NY"; }
        SETUP(RS4) { set = "96e"; }
        SETUP(AS1) { set = "96XC"; }
        //                  ^^^^ warning bad-value
        SETUP(AS2) { set = "NC"; }
        //                  ^^ warning bad-value
        """);

    [TestCase("""SETUP(I2C) { addr = "3E"; end = CR; }""")]
    [TestCase("STRUCT(point) { x, U8; y = 'a' }")]
    public void What_no_source_describes_is_not_checked(string program) => Lint.Check(program);

    [Test]
    public void A_shared_file_may_keep_a_branch_for_one_main_file() => Lint.Check("""
        VAR(big, 0, U8); VAR(a, 0, U8, 4); INC("SDHC/both.mnu");
        //- TU800A.mnu
        VAR(big, 1, U8); VAR(a, 0, U8, 8); INC("SDHC/both.mnu");
        //- both.mnu
        IF(big = 1 ? [LOAD(a.7, 1);]);
        //                   ^ warning index-out-of-bounds
        LOAD(a.6, 1);
        //     ^ error index-out-of-bounds
        """);
}
