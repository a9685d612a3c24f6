namespace Itex.Language.Tests.Analysis;

public sealed class FirmwareRuleTests
{
    [Test]
    public void Each_kind_of_feature_names_its_firmware() => Lint.Check("""
        STYLE(stPage, Page) { update = changed; }
        //                             ^^^^^^^ error newer-firmware: needs firmware 47.00, and itex.json says 30.00
        STYLE(stBox, Draw) { opacity = 50; width = 1.5; }
        //                   ^^^^^^^ error newer-firmware: 49.00
        //                                         ^^^ error newer-firmware: 49.02
        STYLE(stOther, stBox) { }
        //             ^^^^^ error newer-firmware: 47.24
        VAR(script, "", TXT);
        FUNC(fnIdle) { }
        DRAW(drwA, 9, 9, stBox, 1, 1);
        //                      ^ error newer-firmware: 49.37
        KEY(keyA, fnIdle, script, 9, TOUCH);
        //                ^^^^^^ error newer-firmware: 47.00
        POSN(1, 1, drwA, keyA);
        //               ^^^^ error newer-firmware: 47.12
        RUN(script, [WAIT(1);]);
        //  ^^^^^^ error newer-firmware: 49.02
        IF(1 = 1 AND 2 = 2 ? fnIdle);
        //       ^^^ error newer-firmware: 49.32
        LOAD(TIMER10, TIMER9);
        //   ^^^^^^^ error newer-firmware: 49.25
        LOAD(drwA.style, stOther);
        //   ^^^^ error newer-firmware: 49.46
        FILE("CLOSE");
        //<^ error newer-firmware: 49.16
        PAGE(pgA, stPage) { } PAGE(pgB, stPage) { }
        LOAD(pgA, pgB);
        //<^ error newer-firmware: 37.00
        //- itex.json
        { "firmware": "30.00" }
        """);

    [TestCase("00.13.00")]
    [TestCase("00.29.99")]
    public void A_version_below_30_is_not_compared(string version) => Lint.Check($$"""
        LOAD(TIMER14, 5);
        STYLE(stClock, Data) { format = "{{new string('d', 100)}}"; }
        //- itex.json
        { "firmware": "{{version}}" }
        //            ^^^^^^^^^^ info firmware-not-compared: second numbering
        """);
}
