namespace Itex.Cli.Tests.Commands;

public class ExportTests : CommandTest
{
    [Test]
    public void An_example_arrives_byte_for_byte_and_nothing_else_is_touched()
    {
        Folder.CopyFromRepository("examples/keypad");
        var used = Directory.GetFiles(Folder.Root)
            .Select(file => Path.GetFileName(file))
            .Where(name => Path.GetExtension(name) is ".mnu" or ".png")
            .ToList();
        Folder.Write("spare.mnu", "SHOW(");
        Folder.Write("card/log.txt", "kept");
        Folder.Write("card/DOOR.MNU", "old");
        var result = Itex("export", "-o", "card");

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(result.Stdout.TrimEnd().Split('\n'), Is.EquivalentTo(used));
        Assert.That(Directory.GetFileSystemEntries(Folder.PathOf("card")), Has.Length.EqualTo(used.Count + 1));
        Assert.That(Text("card/log.txt"), Is.EqualTo("kept"));
        foreach (var name in used)
        {
            Assert.That(Bytes($"card/{name.Replace("door.mnu", "DOOR.MNU")}"), Is.EqualTo(Bytes(name)), name);
        }
    }

    [Test]
    public void An_error_stops_it()
    {
        Folder.Write(Main, Clean + "SHOW(lost);");
        var result = Itex("export", "-o", "card");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout, Does.Contain("'lost'"));
        Assert.That(Folder.PathOf("card"), Does.Not.Exist);
    }

    [TestCase("", 0)]
    [TestCase("SHOW(lost);", 1)]
    public void A_check_gives_the_same_answer_and_copies_nothing(string mistake, int exitCode)
    {
        Folder.Write(Main, Clean + mistake);

        Assert.That(Itex("export", "--check").ExitCode, Is.EqualTo(exitCode));
        Assert.That(Itex("export", "--check", "-o", "card").ExitCode, Is.EqualTo(exitCode));
        Assert.That(Folder.PathOf("card"), Does.Not.Exist);
    }

    [Test]
    public void A_path_built_at_run_time_is_listed()
    {
        Folder.Write(Main, Clean + "VAR(path, \"\", TXT);\nLOAD(path, RS2);\nLIB(picture, path);\n");
        var result = Itex("export", "-o", "card");

        Assert.That(
            (result.ExitCode, result.Stdout),
            Is.EqualTo((0, $"{Main}\n{Main}:4:14: not followed: 'path' holds a path that is built at run time.\n")));
    }

    [TestCase("""{ "main": "demo.mnu" }""", "TU480A.mnu", true)]
    [TestCase("""{ "main": "demo.mnu", "module": "TU800" }""", "TU800A.mnu", false)]
    public void A_main_file_with_another_name_is_also_written_under_the_name_of_the_module(string config, string start, bool isGuess)
    {
        Folder.Write("a/itex.json", config);
        Folder.Write("a/demo.mnu", Clean);
        Folder.Write($"card/{start}", "old");
        var result = Itex("export", "a", "-o", "card");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, $"demo.mnu\n{start}\n")), result.Stderr);
        Assert.That((Text("card/demo.mnu"), Text($"card/{start}")), Is.EqualTo((Clean, Clean)));
        Assert.That(result.Stderr, Does.Contain("Copied 2 files").And.Contain($"also written as {start}").And.Not.Contain("warning"));
        Assert.That(result.Stderr.Contains("set \"module\"", StringComparison.Ordinal), Is.EqualTo(isGuess));
    }

    [Test]
    public void An_included_file_with_the_name_of_the_module_is_not_replaced()
    {
        Folder.Write("a/itex.json", """{ "main": "demo.mnu" }""");
        Folder.Write("a/demo.mnu", $"INC(\"SDHC/{Main}\");");
        Folder.Write($"a/{Main}", Clean);
        var result = Itex("export", "a", "-o", "card");

        Assert.That((result.ExitCode, Text($"card/{Main}")), Is.EqualTo((0, Clean)), result.Stderr);
        Assert.That(result.Stderr, Does.Contain($"warning: A TU480 starts from {Main}, not from demo.mnu"));
    }

    [TestCase("tu480.MNU", true)]
    [TestCase("TU800A.mnu", true)]
    [TestCase("tu480a.mnu", false)]
    [TestCase("other.mnu", false)]
    public void Another_start_file_on_the_card_is_kept_and_named(string name, bool isNamed)
    {
        Folder.Write($"a/{Main}", Clean);
        Folder.Write($"card/{name}", "old");
        var result = Itex("export", "a", "-o", "card");

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(Folder.PathOf($"card/{name}"), Does.Exist);
        Assert.That(result.Stderr, isNamed ? Does.Contain($"warning: The card also holds {name}") : Does.Not.Contain("warning"));
    }

    [TestCase("")]
    [TestCase("WAIT(2000);")]
    public void A_program_that_stops_at_start_up_is_copied_with_a_warning(string splash)
    {
        Folder.Write($"a/{Main}", $"{Clean}VAR(n, 0, U8); {splash}\nCALC(n, 1, n, \"/\");");
        var result = Itex("export", "a", "-o", "card");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, $"{Main}\n")), result.Stderr);
        Assert.That(result.Stderr, Does.Contain($"warning: Start-up stops in the simulator at {Main}:3."));
    }

    [TestCase(null, "time\r\n")]
    [TestCase("time\r\n7:30\r\n", "time\r\n7:30\r\n")]
    public void A_log_on_the_card_is_never_replaced(string? onCard, string expected)
    {
        Folder.Write($"a/{Main}", Clean + """
            VAR(file, 0, U32);
            FILE("APPEND", , file, "SDHC/log.csv", , , 1);
            FILE("APPEND", , file, "SDHC/new.csv", , , 1);
            """);
        Folder.Write("a/log.csv", "time\r\n");
        if (onCard is not null)
        {
            Folder.Write("card/log.csv", onCard);
        }

        var result = Itex("export", "a", "-o", "card");

        Assert.That((result.ExitCode, Text("card/log.csv")), Is.EqualTo((0, expected)), result.Stderr);
        Assert.That(result.Stdout, Does.Not.Contain("new.csv"));
        Assert.That(result.Stderr.Contains("log.csv on the card was kept", StringComparison.Ordinal), Is.EqualTo(onCard is not null));
    }

    [TestCase("a -o a", "project's own file")]
    [TestCase("a -o loose.mnu", "not a folder")]
    [TestCase(". -o card", "could mean 2 projects")]
    [TestCase("loose.mnu -o card", "No main file")]
    public void A_call_that_cannot_work_is_2(string call, string reason)
    {
        Folder.Write($"a/{Main}", Clean);
        Folder.Write($"b/{Main}", Clean);
        Folder.Write("loose.mnu", Clean);
        var result = Itex(["export", .. call.Split(' ')]);

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(reason));
    }

    [Test]
    [Platform("Linux")]
    public void A_link_in_the_folder_is_not_written_through()
    {
        Folder.Write($"a/{Main}", Clean);
        Directory.CreateDirectory(Folder.PathOf("card"));
        File.CreateSymbolicLink(Folder.PathOf($"card/{Main}"), Folder.Write("other.txt", "kept"));

        Assert.That((Itex("export", "a", "-o", "card").ExitCode, Text("other.txt")), Is.EqualTo((2, "kept")));
    }
}
