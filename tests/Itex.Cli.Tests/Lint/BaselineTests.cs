namespace Itex.Cli.Tests.Lint;

public class BaselineTests : CommandTest
{
    [Test]
    public void It_survives_moved_and_formatted_lines_and_lets_new_findings_through()
    {
        Folder.Write($"a/{Main}", Clean + "SHOW( lost );\nSHOW(gone);\n");
        Assert.That(Itex("lint", "--write-baseline", "ci/baseline.json").ExitCode, Is.Zero);
        var written = Text("ci/baseline.json");

        Folder.Write($"a/{Main}", "// new\r\n" + Clean + "\tSHOW(gone);\r\nSHOW(lost);");
        var moved = ItexProcess.Run(Folder.PathOf("a"), "lint", "--strict", "--baseline", "../ci/baseline.json");
        Assert.That((moved.ExitCode, moved.Stdout), Is.EqualTo((0, "")));
        Assert.That(moved.Stderr, Does.Contain("The baseline hides 2 more."));

        Folder.Write($"a/{Main}", Clean + "HIDE(lost);\nSHOW(lost);\nSHOW(lost);\n");
        Assert.That(Places(Lint("--baseline", "ci/baseline.json")), Is.EqualTo(new[] { $"a/{Main}:2:6 error", $"a/{Main}:4:6 error" }));

        Folder.Write($"a/{Main}", Clean + "SHOW(gone);\n\nSHOW( lost );\n");
        Itex("lint", "--write-baseline", "ci/baseline.json");
        Assert.That(Text("ci/baseline.json"), Is.EqualTo(written));
    }

    [TestCase("PAGE(p, stHost) { // the host's\n}\nSHOW(p);", "format")]
    [TestCase("FUNC(f) { SHOW(lost);\nHIDE(lost); } RUN(f, gone);", "format")]
    [TestCase("LOAD(RS2, “a”); HIDE(lost); SHOW(gone)\n", "lint --fix")]
    public void It_survives_a_line_that_the_tools_split_or_fix(string text, string call)
    {
        Folder.Write(Main, Clean + text);
        Itex("lint", "--write-baseline", "b.json");
        Itex(call.Split(' '));
        var result = Lint("--strict", "--baseline", "b.json");

        Assert.That(Text(Main), Does.Not.Contain(text.Split('\n')[0]));
        Assert.That(Places(result), Is.Empty);
        Assert.That(result.Stderr, Does.Contain("The baseline hides"));
    }

    [TestCase("WAIT(2); SHOW(lost);", 0)]
    [TestCase("WAIT(1); HIDE(lost);", 1)]
    [TestCase("WAIT(1); SHOW(lost2);", 1)]
    [TestCase("WAIT(2); SHOW(lost);\nSHOW(lost);", 1)]
    public void An_edited_line_keeps_only_the_same_mistake_hidden(string edited, int shown)
    {
        Folder.Write(Main, Clean + "WAIT(1); SHOW(lost);");
        Itex("lint", "--write-baseline", "b.json");
        Folder.Write(Main, Clean + edited);

        Assert.That(Places(Lint("--baseline", "b.json")), Has.Length.EqualTo(shown));
    }

    [Test]
    public void Version_1_is_read()
    {
        Folder.Write(Main, Clean + "SHOW(lost);");
        Folder.Write("b.json", """
            { "version": 1, "findings": [{ "file": "TU480A.mnu", "rule": "undefined-name", "text": "lost", "line": "SHOW(lost);", "count": 1 }] }
            """);

        Assert.That(Lint("--baseline", "b.json").ExitCode, Is.Zero);
    }

    [TestCase(null, "does not exist")]
    [TestCase("{\n<<<<<<< HEAD", "b.json:2:1: This is not valid JSON")]
    [TestCase("[]", "not a baseline")]
    [TestCase("""{ "version": 2 }""", "needs a newer itex")]
    [TestCase("""{ "version": 1, "findings": [{}] }""", "b.json:1:30: This entry lacks")]
    public void A_bad_one_is_2(string? text, string reason)
    {
        Folder.Write(Main, Clean);
        if (text is not null)
        {
            Folder.Write("b.json", text);
        }

        var result = Lint("--baseline", "b.json");
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(reason));
    }

    [Test]
    public void It_is_not_written_over_another_file()
    {
        Folder.Write(Main, Clean);

        Assert.That((Itex("lint", "--write-baseline", Main).ExitCode, Text(Main)), Is.EqualTo((2, Clean)));
    }
}
