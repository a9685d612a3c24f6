namespace Itex.Cli.Tests.Run;

public sealed class CardTests : CommandTest
{
    [TestCase("", 0)]
    [TestCase("""CALC(n, 1, n, "/");""", 1)]
    public void The_files_are_written_when_the_run_ends(string ending, int exitCode)
    {
        WriteProgram($"{Append("log.csv")} WAIT(500); {Append("days/1.csv")} {ending}");
        Folder.Write("a/log.csv", "head\r\n");
        Folder.Write("out/other.txt", "kept");
        var result = Itex("run", "a", "--for", "1000", "--card", "out");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((exitCode, "")), result.Stderr);
        Assert.That((Text("out/log.csv"), Text("out/days/1.csv")), Is.EqualTo(("head\r\n21\r\n", "21\r\n")));
        Assert.That((Text("a/log.csv"), Text("out/other.txt")), Is.EqualTo(("head\r\n", "kept")));
        Assert.That(result.Stderr, Does.Not.Contain("no file"));
    }

    [Test]
    public void It_says_so_if_the_program_wrote_no_file()
    {
        WriteProgram("");
        var result = Itex("run", "a", "--for", "0", "--card", "out");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "")));
        Assert.That(result.Stderr, Does.Contain("The program wrote no file"));
        Assert.That(Folder.PathOf("out"), Does.Not.Exist);
    }

    [Test]
    public void Without_the_option_nothing_is_written()
    {
        WriteProgram(Append("log.csv"));

        Assert.That(Itex("run", "a", "--for", "0").ExitCode, Is.Zero);
        Assert.That(Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories), Has.Length.EqualTo(1));
    }

    [TestCase("a", "notes.txt", "project's own folder")]
    [TestCase(".", "A/notes.txt", "project's own files")]
    [TestCase("a/notes.txt", "log.csv", "not a folder")]
    public void The_project_is_never_written(string card, string name, string reason)
    {
        WriteProgram(Append(name));
        Folder.Write("a/notes.txt", "kept");
        var result = Itex("run", "a", "--for", "0", "--card", card);

        Assert.That((result.ExitCode, Text("a/notes.txt")), Is.EqualTo((2, "kept")));
        Assert.That(result.Stderr, Does.Contain(reason));
    }

    [Test]
    [Platform("Linux")]
    public void A_link_is_not_written_through_and_the_other_files_still_are()
    {
        WriteProgram(Append("log.csv") + Append("next.csv"));
        Directory.CreateDirectory(Folder.PathOf("out"));
        File.CreateSymbolicLink(Folder.PathOf("out/log.csv"), Folder.Write("other.txt", "kept"));
        var result = Itex("run", "a", "--for", "0", "--card", "out");

        Assert.That((result.ExitCode, Text("other.txt"), Text("out/next.csv")), Is.EqualTo((2, "kept", "21\r\n")));
    }

    [TestCase("LOG.csv", @"21\r\n", null)]
    [TestCase("SDHC/log.csv", @"21\r\n", null)]
    [TestCase("log.csv", "21", @"The file 'log.csv': expected ""21"", actual ""21\r\n"".")]
    [TestCase("other.csv", "", @"The file 'other.csv': expected """", actual no such file.")]
    public void A_scenario_checks_the_whole_of_a_file(string name, string content, string? failure)
    {
        WriteProgram(Append("log.csv"));
        Folder.Write("a/log.itextest.json", $$"""{ "steps": [{ "expect": { "files": { "{{name}}": "{{content}}" } } }] }""");
        var result = Itex("test", "a");

        Assert.That(result.ExitCode, Is.EqualTo(failure is null ? 0 : 1), result.Stdout);
        Assert.That(result.Stdout, failure is null ? Does.Not.Contain("expected") : Does.Contain(failure));
    }

    private static string Append(string name) => $"""FILE("APPEND", , n, "SDHC/{name}", , , 21, "\\0D\\0A");""";

    private void WriteProgram(string commands) => Folder.Write($"a/{Main}", $"{Clean}VAR(n, 0, U32); {commands}");
}
