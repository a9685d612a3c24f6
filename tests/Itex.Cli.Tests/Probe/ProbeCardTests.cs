namespace Itex.Cli.Tests.Probe;

public sealed class ProbeCardTests : CommandTest
{
    [SetUp]
    public void WriteProject() => Folder.Write($"panel/{Main}", Clean);

    [Test]
    public void The_card_holds_the_program_and_each_font_and_lints_clean()
    {
        Folder.Write("panel/big_24.fnt", "a font");
        Folder.Write("panel/fonts/big_24.fnt", "abc");
        var result = Itex("probe", "panel", "-o", "card");

        // A module may not look in a folder, so that font is named after the SHA-256 of "abc".
        Assert.That(result.Stdout, Is.EqualTo($"big_24.fnt\nba7816bf8f01.fnt\n{Main}\n"));
        Assert.That(result.Stderr, Does.Contain("No real module has run this probe yet"));
        Assert.That(Text("card/big_24.fnt"), Is.EqualTo("a font"));
        Assert.That(Itex("lint", "card", "--strict").ExitCode, Is.Zero);
    }

    [Test]
    public void The_card_has_the_main_file_of_the_projects_module_and_only_that()
    {
        Itex("probe", "panel", "-o", "card");
        Folder.Write("large/TU800A.mnu", Clean);

        Assert.That(Itex("probe", "large", "-o", "card").ExitCode, Is.Zero);
        Assert.That(Directory.GetFiles(Folder.PathOf("card")).Select(Path.GetFileName), Is.EqualTo(["TU800A.mnu"]));
    }

    [TestCase("TU480A.mnu")]
    [TestCase("tu800a.MNU")]
    [TestCase("old/pages.mnu")]
    [TestCase("tft.bin")]
    [TestCase("BIG_24.FNT")]
    public void A_folder_with_another_program_or_font_is_refused_and_left_alone(string file)
    {
        Folder.Write("panel/big_24.fnt", "a font");
        Folder.Write($"card/{file}", "WAIT(1);");
        var result = Itex("probe", "panel", "-o", "card");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.Contain(file).IgnoreCase);
        Assert.That(Directory.GetFiles(Folder.PathOf("card"), "*", SearchOption.AllDirectories), Has.Length.EqualTo(1));
        Assert.That(Text($"card/{file}"), Is.EqualTo("WAIT(1);"));
    }

    [Test]
    public void The_fonts_of_a_card_inside_the_project_are_not_measured_again()
    {
        Folder.Write("panel/big_24.fnt", "a font");
        Itex("probe", "panel", "-o", "panel/card");
        Folder.Write("panel/big_24.fnt", "a later font");

        Assert.That(Itex("probe", $"panel/{Main}", "-o", "panel/card").Stdout, Is.EqualTo($"big_24.fnt\n{Main}\n"));
        Assert.That(Text("panel/card/big_24.fnt"), Is.EqualTo("a later font"));
    }

    [TestCase("probe card --read log.txt")]
    [TestCase("probe card -o card")]
    public void The_card_is_not_taken_for_the_users_project(string call)
    {
        Itex("probe", "panel", "-o", "card");
        Folder.Write("log.txt", "<itex>ask.calc-add=0~23|ask.calc-add=0~23</itex>\n");
        var result = Itex(call.Split(' '));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.Contain("is the probe itself"));
        Assert.That(Folder.PathOf("card/itex-module.json"), Does.Not.Exist);
    }

    [Test]
    public void The_answers_go_to_the_port_that_was_named()
    {
        Itex("probe", "panel", "-o", "card", "--port", "rs4");

        Assert.That(OtherModule.Run(Folder.PathOf("card"), "RS4"), Does.Contain("end=1"));
        Assert.That(OtherModule.Run(Folder.PathOf("card"), "RS2"), Is.Empty);
    }

    [Test]
    public void Too_much_to_measure_is_refused()
    {
        var characters = string.Concat(Enumerable.Range(0x4E00, 7_000).Select(code => $@"\\w{code:X4}"));
        Folder.Write($"panel/{Main}", $"LOAD(RS2,\"{characters}\");");

        Assert.That(Itex("probe", "panel", "-o", "card").Stderr, Does.Contain("limit of 20000"));
        Assert.That(Folder.PathOf("card"), Does.Not.Exist);
    }

    [TestCase("probe panel")]
    [TestCase("probe panel -o card --read log.txt")]
    [TestCase("probe panel -o card --port I2C")]
    [TestCase("probe panel --read absent.txt")]
    [TestCase("probe panel -o panel")]
    public void A_wrong_call_is_refused(string call)
    {
        var result = Itex(call.Split(' '));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.StartWith("itex: ").And.Not.Contain("Internal"));
        Assert.That(Text($"panel/{Main}"), Is.EqualTo(Clean));
    }
}
