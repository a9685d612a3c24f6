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

    [TestCase("a.bmp", 100, false)]
    [TestCase("a.bmp", 60, true)]
    [TestCase("a.png", 100, false)]
    [TestCase("a.png", 60, true)]
    public void An_image_that_is_cut_short_gets_a_warning(string name, int length, bool isCut)
    {
        byte[] png = [0x89, .. "PNG\r\n\x1A\n"u8, 0, 0, 0, 13, .. "IHDR"u8, 0, 0, 0, 2, 0, 0, 0, 2, 8, 2];
        var file = new byte[100];
        (name == "a.bmp" ? SampleImages.Bmp(2, 2) : png).CopyTo(file, 0);
        file[2] = name == "a.bmp" ? (byte)file.Length : file[2];
        "IEND"u8.CopyTo(file.AsSpan(92));
        var findings = Lint.All(Fixture.Parse($"LIB(l, \"SDHC/{name}\"); DEL(l);").With(name, file[..length]).Workspace);

        Assert.That(findings.SingleOrDefault()?.Message, isCut ? Does.Contain("cut short") : Is.Null);
    }
}
