using System.Security.Cryptography;
using System.Text.Json;

namespace Itex.Cli.Tests.Releases;

/// <summary>
/// What users stored with 0.1.0 must open whole. That release wrote the baseline and the screenshot, and gave every result below.
/// </summary>
public sealed class StoredFileTests : CommandTest
{
    private const string Stored = $"{Release.FolderInRepository}/0.1.0/stored";

    /// <summary>The rules that would report a setting that is no longer read. A later rule may find more, which is no break.</summary>
    private static readonly string[] RulesOfTheRelease =
    [
        "invalid-config", "syntax", "undefined-name", "newer-firmware", "unused-suppression", "long-name", "unused-name",
        "unknown-parameter", "unknown-method", "unknown-command", "bad-colour",
    ];

    public StoredFileTests() => Folder.CopyFromRepository(Stored);

    [Test]
    public void The_stored_files_never_change()
    {
        var names = Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Folder.Root, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
        var hash = Convert.ToHexStringLower(SHA256.HashData([.. names.SelectMany(Bytes)]));
        Assert.That(hash, Is.EqualTo("ed42a47767cedc2d31f439cfb8238d8f44369759937f3a2c6372f36f57cd08d7"));
    }

    [Test]
    public void Every_setting_still_applies()
    {
        string[] expected =
        [
            "start.mnu:36 warning undefined-name",
            "start.mnu:37 warning undefined-name",
            "start.mnu:38 warning undefined-name",
            "start.mnu:39 error newer-firmware",
            "start.mnu:40 info unused-suppression",
            "start.mnu:42 hint long-name",
        ];
        Assert.That(Findings(), Is.EqualTo(expected));
    }

    [Test]
    public void The_baseline_hides_its_findings_and_no_new_one()
    {
        Assert.That(Findings("--baseline", "itex-baseline.json"), Is.Empty);

        Folder.Write("start.mnu", Text("start.mnu") + "SHOW(pgHelp);\n");
        Assert.That(Findings("--baseline", "itex-baseline.json"), Has.Length.EqualTo(1).And.All.EndWith("undefined-name"));
    }

    /// <summary>The screenshot also depends on the settings <c>module</c> and <c>fonts</c>.</summary>
    [Test]
    public void The_scenario_with_every_step_passes_with_its_screenshot()
    {
        var result = Itex("test");
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "pass  tests/every-step.itextest.json\n")), result.Stderr);
    }

    private string[] Findings(params string[] arguments)
    {
        using var json = JsonDocument.Parse(Lint(arguments).Stdout);
        return
        [
            .. json.RootElement.EnumerateArray()
                .Where(finding => RulesOfTheRelease.Contains(finding.GetProperty("rule").GetString()))
                .Select(finding =>
                    $"{finding.GetProperty("file")}:{finding.GetProperty("line")} "
                    + $"{finding.GetProperty("severity")} {finding.GetProperty("rule")}"),
        ];
    }
}
