namespace Itex.Language.Tests.Analysis;

/// <summary>What LOAD and the other commands can write to, and with what.</summary>
public sealed class LoadRuleTests
{
    private const string Components = """
        LIB(Sky, "SDHC/logo.bmp"); STYLE(stPage, Page) { } STYLE(stText, Text) { } STYLE(stImage, Image) { }
        TEXT(txt, "", stText); IMG(img, Sky, stImage);

        """;

    [Test]
    public void A_quoted_name_is_checked_like_any_other() => Lint.Check(Components + """
        LOAD(stPage.image, "Skye");
        //                  ^^^^ error undefined-name => Sky
        LOAD(img, "sky");
        //         ^^^ error wrong-case => Sky
        LOAD(stText.font, "Ascii8,Sky");
        //                        ^^^ error wrong-kind
        LOAD(txt.style, "stTxet");
        //               ^^^^^^ error undefined-name => stText
        LOAD(txt.style, "stImage");
        //               ^^^^^^^ error wrong-kind
        LOAD(stPage.image, "SDHC/absent.bmp");
        //                       ^^^^^^^^^^ error missing-file
        """);

    [TestCase("""LOAD(stPage.image, "Sky"); LOAD(img, "Sky"); LOAD(txt.style, "stText"); LOAD(stText.font, "Ascii32");""")]
    [TestCase("""LOAD(stPage.image, "none"); LOAD(stPage.image, none); LOAD(img, "SDHC/logo.bmp");""")]
    [TestCase("""VAR(n, 1, U8); LOAD(stPage.image, "Sky", n); LOAD(txt, "Skye");""")]
    public void A_right_name_a_keyword_and_the_start_of_a_joined_name_pass(string line) => Lint.Check(Components + line);

    [Test]
    public void What_names_nothing_is_reported_where_a_name_is_needed() => Lint.Check(Components + """
        VAR(levels, 0, U8, 2); VAR(labels, "txt", TXT, 2); FUNC(fn) { }
        LOAD(txt.style, 24);
        //              ^^ warning wrong-kind: needs a text style
        LOAD(txt.style, allErrors);
        //              ^^^^^^^^^ error undefined-name
        TEXT(levels.1, "a");
        //   ^^^^^^ warning wrong-kind: 'levels.1' is a value
        IMG(stText.rotate, Sky);
        //  ^^^^^^ warning wrong-kind
        TEXT(labels.1, "a");
        LOAD(levels.0, fn.1);
        //             ^^ warning wrong-kind: no parts
        LIB(libOther, levels.0);
        //            ^^^^^^ warning wrong-kind: needs a path
        DEL(U8);
        //  ^^ warning wrong-kind: is built in
        STYLE(stPlain, Data) { } VAR(p>"txt", stPlain);
        //                                    ^^^^^^^ warning wrong-kind => PTR
        """);

    [Test]
    public void An_INC_does_not_excuse_its_own_undefined_name() => Lint.Check("""
        INC(pages);
        //  ^^^^^ warning undefined-name: A path goes in quotes
        """);

    [Test]
    public void A_write_after_sending_is_turned_off_is_one_warning() => Lint.Check("""
        LOAD(RS2, "early");
        SETUP(RS2) { txi = N; }
        LOAD(RS2, "lost");
        //   ^^^ warning port-not-sending: line 2
        LOAD(RS2, "lost too"); LOAD(RS4, "sent");
        LOAD(RS4.txi, N);
        KEY(k, [LOAD(RS4, "lost");], 9, 9, TOUCH);
        //           ^^^ warning port-not-sending
        """);

    [TestCase("""SETUP(RS2) { txi = N; } LOAD(RS2.txi, "Y"); LOAD(RS2, 1);""")]
    [TestCase("""FUNC(on) { SETUP(RS2) { txi = Y; } } SETUP(RS2) { txi = N; } KEY(k, [RUN(on); LOAD(RS2, 1);], 9, 9, TOUCH);""")]
    [TestCase("""SETUP(RS2) { txi = N; } VAR(p>"RS2.txi", PTR); LOAD(p, "Y"); LOAD(RS2, 1);""")]
    [TestCase("""FUNC(hello) { LOAD(RS2, 1); } RUN(hello); SETUP(RS2) { txi = N; }""")]
    [TestCase("""IF(K00 = 1 ? [LOAD(RS2.txi, "N");]); LOAD(RS2, 1);""")]
    [TestCase("""SETUP(RS2) { txi = N; } LOAD(RS2.baud, 9600);""")]
    public void A_port_that_may_send_is_not_reported(string program) => Lint.Check(program);

    [Test]
    public void A_redraw_has_no_place_among_parameters() => Lint.Check("""
        STYLE(stPage, Page) { back = red;; };;
        //                              ^^ warning redraw-in-settings => ;
        SETUP(RS2) { baud = 9600; ;; }
        //                        ^^ warning redraw-in-settings
        """);
}
