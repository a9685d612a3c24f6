namespace Itex.Language.Tests.Analysis;

public sealed class DisplayRuleTests
{
    [Test]
    public void Only_shown_characters_and_rows_count() => Lint.Check("""
        STYLE(stBase, Text) { maxLen = 4; maxRow = 2; }
        STYLE(stLabel, stBase) { }
        TEXT(txtA, "\\01ab\\01\\0D\\0Ac\\04d\\0A\\0D", stLabel);
        TEXT(txtA, "abcde");
        //         ^^^^^^^ warning text-too-long: has 5 characters => 5
        LOAD(txtA, "abc", CNTSECS, "de");
        //         ^^^^^^^^^^^^^^^^^^^^ warning text-too-long
        TEXT(txtA, "a\\0D\\0Ab\\0A\\0Dc");
        //         ^^^^^^^^^^^^^^^^^^^^^ warning too-many-rows => 3
        """);

    [Test]
    public void Shapes_and_images_are_measured_as_drawn() => Lint.Check("""
        STYLE(stCircle, Draw) { type = c; maxX = 100; maxY = 100; }
        DRAW(drwA, 100, 150, stCircle);
        DRAW(drwA, 101, 150);
        //         ^^^ warning larger-than-style
        STYLE(stGraph, stCircle) { type = trace; }
        DRAW(drwB, 100, 100, stGraph);
        DRAW(drwB, 500, 500);
        STYLE(stImage, Image) { maxX = 64; maxY = 48; scale = 200; }
        LIB(libTurned, "SDHC/logo.bmp?rotate=90");
        IMG(imgA, "SDHC/logo.bmp", stImage);
        IMG(imgB, libTurned, stImage);
        //        ^^^^^^^^^ warning larger-than-style: 64 pixels high
        """);

    [Test]
    public void A_component_is_off_its_page_only_if_wholly_and_for_good() => Lint.Check("""
        STYLE(stPage, Page) { }
        STYLE(stLabel, Text) { }
        PAGE(pgMain, stPage)
        {
            POSN(499, 10); KEY(keyEdge, [WAIT(1);], 40, 20, TOUCH);
            POSN(+1, +0); KEY(keyOut, [WAIT(1);], 40, 20, TOUCH);
        //                    ^^^^^^ warning off-page: at 500,10
            TEXT(txtWide, "Reaches in", stLabel);
            TEXT(txtOut, "a", stLabel, 10, 300);
        //       ^^^^^^ warning off-page
            POSN(900, 10); TEXT(txtMoved, "a", stLabel);
            POSN(TOUCHX, 10); TEXT(txtAnywhere, "a", stLabel);
        }
        POSN(10, 10, txtMoved);
        """);

    [Test]
    public void Keys_may_share_a_place_if_they_differ_in_action_or_one_is_hidden() => Lint.Check("""
        STYLE(stPage, Page) { }
        STYLE(stUp, Key) { action = up; }
        PAGE(pgMain, stPage)
        {
            POSN(50, 50); KEY(keyDown, [WAIT(1);], 40, 20, TOUCH); KEY(keyUp, [WAIT(1);], 40, 20, stUp);
            POSN(150, 50); KEY(keyOn, [WAIT(1);], 40, 20, TOUCH); KEY(keyOff, [WAIT(1);], 40, 20, TOUCH); HIDE(keyOff);
            POSN(250, 50); KEY(keyLarge, [WAIT(1);], 42, 20, TOUCH); KEY(keySmall, [WAIT(1);], 20, 20, TOUCH);
        //                                                               ^^^^^^^^ warning covered-key: under 'keyTop'
            KEY(keyTop, [WAIT(1);], 40, 20, TOUCHR);
        }
        """);
}
