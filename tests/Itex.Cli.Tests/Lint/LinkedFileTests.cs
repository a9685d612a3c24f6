namespace Itex.Cli.Tests.Lint;

/// <summary>Two programs that each link to one shared file.</summary>
public sealed class LinkedFileTests : CommandTest
{
    private const string Target = "panel/shared/vars.mnu";

    [SetUp]
    public void WritePrograms()
    {
        Folder.Write("panel/itex.json", "{}");
        Folder.Write(Target, "VAR(count, 0, U8);\n");
        foreach (var program in new[] { "a", "b" })
        {
            Folder.Write($"panel/{program}/{Main}", $"INC(\"SDHC/vars.mnu\");\nLOAD(RS2, count);\n{Clean}");
            File.CreateSymbolicLink(Folder.PathOf($"panel/{program}/vars.mnu"), "../shared/vars.mnu");
        }

        Directory.CreateSymbolicLink(Folder.PathOf("shortcut"), "panel");
    }

    [Test]
    public void Lint_of_the_target_checks_each_program_that_links_to_it()
    {
        Folder.Write(Target, "WAIT(1);\n");
        var result = Lint(Target);
        Assert.That(Places(result), Is.EqualTo(new[] { $"panel/a/{Main}:2:11 error", $"panel/b/{Main}:2:11 error" }));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void A_mistake_in_the_target_is_reported_once_and_fixed_once()
    {
        Folder.Write(Target, "VAR(count, 0, U8)\nWAIT(1);\n");
        Assert.That(Places(Lint("panel")), Has.One.EndsWith("error"));

        Assert.That(Lint("panel", "--fix").ExitCode, Is.Zero);
        Assert.That(Text(Target), Is.EqualTo("VAR(count, 0, U8);\nWAIT(1);\n"));
    }

    [TestCase(Target)]
    [TestCase("panel/b/vars.mnu")]
    [TestCase("panel")]
    [TestCase("shortcut/shared")]
    public void The_target_is_formatted_by_any_path_that_leads_to_it(string path)
    {
        Folder.Write(Target, "VAR(count,0,U8);\n");
        Assert.That(Itex("format", path).ExitCode, Is.Zero);
        Assert.That(Text(Target), Is.EqualTo("VAR(count, 0, U8);\n"));
    }

    [TestCase("shortcut", "panel/known.json")]
    [TestCase("panel", "shortcut/known.json")]
    [TestCase("panel/b", "panel/known.json")]
    public void A_baseline_hides_its_findings_however_the_paths_are_spelt(string path, string baseline)
    {
        Folder.Write(Target, "VAR(count, 0, U8);\nRUN(fnGone);\n");
        Itex("lint", "panel", "--write-baseline", "panel/known.json");
        Assert.That(Lint(path).ExitCode, Is.EqualTo(1));
        Assert.That(Places(Lint(path, "--baseline", baseline)), Is.Empty);
    }

    [Test]
    public void A_baseline_that_names_the_link_still_hides_the_finding()
    {
        Folder.Write(Target, "VAR(count, 0, U8);\nRUN(fnGone);\n");
        Folder.Write("known.json", """
            { "version": 1, "findings": [
              { "file": "shortcut/b/vars.mnu", "rule": "undefined-name", "text": "fnGone", "line": "RUN(fnGone);", "count": 1 } ] }
            """);
        Assert.That(Lint("panel").ExitCode, Is.EqualTo(1));
        Assert.That(Lint("panel", "--baseline", "known.json").ExitCode, Is.Zero);
    }
}
