using System.Text.Json.Nodes;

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

    [TestCase("K\u00FChlung", "Ku\u0308hlung")]
    [TestCase("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [TestCase("\u0439\u03AC", "\u0438\u0306\u03B1\u0301")]
    [TestCase("\u30D1\u30CD\u30EB", "\u30CF\u309A\u30CD\u30EB")]
    [TestCase("\uD328\uB110", "\u1111\u1162\u1102\u1165\u11AF")]
    public void An_accent_matches_whether_or_not_it_is_a_character_of_its_own(string joined, string separate)
    {
        Assert.That(ShownWith(inProject: joined, inBaseline: separate), Is.Zero);
        Assert.That(ShownWith(inProject: separate, inBaseline: joined), Is.Zero);
    }

    [Test]
    public void Another_accent_is_another_name() =>
        Assert.That(ShownWith(inProject: "caf\u00E9", inBaseline: "cafe\u0300"), Is.EqualTo(1));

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

    /// <summary>The errors for a missing file, where its name and the project's folder have this word in them.</summary>
    private int ShownWith(string inProject, string inBaseline)
    {
        Folder.Write($"{inProject}/{Main}", Clean + $"""INC("SDHC/{inProject}.mnu");""");
        Itex("lint", inProject, "--write-baseline", "b.json");
        var baseline = JsonNode.Parse(Text("b.json"))!;
        Assert.That(baseline["findings"]!.AsArray(), Is.Not.Empty);
        foreach (var entry in baseline["findings"]!.AsArray())
        {
            foreach (var name in new[] { "file", "text", "line" })
            {
                entry![name] = entry[name]!.GetValue<string>().Replace(inProject, inBaseline, StringComparison.Ordinal);
            }
        }

        Folder.Write("b.json", baseline.ToJsonString());
        return Places(Lint(inProject, "--baseline", "b.json")).Count(place => place.EndsWith("error", StringComparison.Ordinal));
    }
}
