namespace Itex.Language.Tests.Analysis;

public sealed class FileRuleTests
{
    [Test]
    public void Paths_ignore_case_and_flash_may_hold_a_missing_file() => Lint.Check("""
        LIB(libA, "sdhc/LOGO.BMP");
        LIB(libB, "NAND/font.fnt");
        //              ^^^^^^^^ warning missing-file: flash
        LIB(libC, "SDHC/lgoo.bmp");
        //              ^^^^^^^^ error missing-file => logo.bmp
        LIB(libD, "C:\pictures\logo.bmp");
        //         ^^^^^^^^^^^^^^^^^^^^ error missing-drive => SDHC/logo.bmp
        LOAD(NAND, "EXT/new.mnu?size=100");
        """);

    [Test]
    public void A_file_must_be_what_its_use_and_extension_say() => Lint.Check("""
        STYLE(stImage, Image) { }
        IMG(imgA, "SDHC/big.fnt", stImage);
        //              ^^^^^^^ error wrong-file-type: bmp, jpg or png
        LIB(libA, "SDHC/anim.tri");
        //              ^^^^^^^^ warning wrong-file-type
        LIB(libB, "SDHC/beep.wav");
        //              ^^^^^^^^ error wrong-file-content
        LIB(libC, "SDHC/good.wav");
        //- big.fnt
        //- anim.tri
        //- beep.wav
        ID3
        //- good.wav
        RIFF....WAVE
        """);

    [Test]
    public void A_progressive_JPEG_that_the_system_skips_is_a_warning() => Lint.Check("""
        SETUP(SYSTEM) { ignore = invalidJpg; }
        LIB(libA, "SDHC/web.jpg");
        //              ^^^^^^^ warning progressive-jpeg
        """);

    [Test]
    public void A_long_name_is_a_hint_on_the_card() => Lint.Check("""
        INC("SDHC/Functions.mnu", "SDHC/12345678.mnu");
        //        ^^^^^^^^^^^^^ hint long-file-name
        //- Functions.mnu
        //- 12345678.mnu
        """);

    [Test]
    public void An_image_under_the_extension_of_another_format_is_a_warning() => Lint.Check(Fixture.Parse("""
        LIB(libA, "SDHC/photo.bmp");
        //              ^^^^^^^^^ warning wrong-file-content: holds a JPG image
        """).With("photo.bmp", SampleImages.Jpeg(isProgressive: false)));

    [Test]
    public void A_progressive_JPEG_is_an_error_under_any_extension() => Lint.Check(Fixture.Parse("""
        LIB(libA, "SDHC/web.png");
        //              ^^^^^^^ error progressive-jpeg
        """).With("web.png", SampleImages.Jpeg(isProgressive: true)));

    [Test]
    public void An_unreadable_image_is_a_warning_only_if_the_system_skips_it() => Lint.Check("""
        SETUP(SYSTEM) { ignore = invalidJpg; }
        LIB(libA, "SDHC/a.jpg");
        //              ^^^^^ warning wrong-file-content
        LIB(libB, "SDHC/b.bmp");
        //              ^^^^^ error wrong-file-content
        //- a.jpg
        //- b.bmp
        """);

    [TestCase(1, true, null)]
    [TestCase(9, true, null)]
    [TestCase(6, true, "?rotate=90")]
    [TestCase(6, false, "?rotate=90")]
    [TestCase(3, false, "?rotate=180")]
    [TestCase(8, true, "?rotate=270")]
    [TestCase(2, true, "mirrors it")]
    [TestCase(7, false, "mirrors it")]
    public void An_EXIF_orientation_is_named(byte orientation, bool isBigEndian, string? advice)
    {
        var jpeg = SampleImages.WithOrientation(SampleImages.Jpeg(isProgressive: false), orientation, isBigEndian);
        var findings = Lint.All(Fixture.Parse("""LIB(l, "SDHC/a.jpg"); DEL(l);""").With("a.jpg", jpeg).Workspace);

        Assert.That(findings.SingleOrDefault()?.Message, advice is null ? Is.Null : Does.Contain(advice));
    }
}
