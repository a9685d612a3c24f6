using System.Text.Json;
using System.Text.RegularExpressions;

namespace Itex.Cli.Tests;

public sealed partial class ExampleTests
{
    private static IEnumerable<string> Examples =>
        Directory.GetDirectories(Repository.PathOf("examples")).Select(folder => Path.GetFileName(folder)).Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Examples))]
    public void Its_scenarios_pass(string example)
    {
        var result = ItexProcess.Run(Repository.Root, "test", $"examples/{example}");
        Assert.That(result.ExitCode, Is.Zero, result.Stdout + result.Stderr);
        Assert.That(result.Stderr, Does.StartWith("Ran "), "The simulator skipped or doubted something.");
    }

    [TestCaseSource(nameof(Examples))]
    public void Exploring_it_from_a_fixed_seed_reaches_nearly_all_and_reports_nothing(string example)
    {
        string[] search = ["--seed", "1", "--runs", "600", "--seconds", "3600", "--format", "json"];
        var result = ItexProcess.Run(Repository.Root, ["explore", $"examples/{example}", .. search]);
        using var json = JsonDocument.Parse(result.Stdout);
        var report = json.RootElement;
        string[] lists = ["faults", "notReached", "neverLeft"];
        Assert.That(lists.SelectMany(list => report.GetProperty(list).EnumerateArray()), Is.Empty, result.Stdout);
        Assert.That(report.GetProperty("commands").GetInt32(), Is.AtLeast(0.95 * report.GetProperty("totalCommands").GetInt32()));
    }

    [Test]
    public void They_have_no_finding_and_are_formatted()
    {
        var lint = ItexProcess.Run(Repository.Root, "lint", "examples", "--format", "concise");
        var format = ItexProcess.Run(Repository.Root, "format", "examples", "--diff");
        Assert.That((lint.ExitCode, lint.Stdout, format.ExitCode, format.Stdout), Is.EqualTo((0, "", 0, "")));
    }

    [Test]
    public void The_walk_through_in_the_docs_does_what_it_says()
    {
        var blocks = CodeBlock()
            .Matches(File.ReadAllText(Repository.PathOf("docs/testing.md")))
            .Select(match => match.Groups[1].Value)
            .ToList();
        using var folder = new TempFolder();
        folder.Write("TU480A.mnu", blocks[0]);
        folder.Write("tests/count.itextest.json", blocks[1]);
        Assert.That(Transcript("test", "--update"), Is.EqualTo(blocks[2]));
        Assert.That(blocks, Does.Contain(Transcript("test", "--coverage", "lcov.info")));
        folder.Write("TU480A.mnu", blocks[0].Replace("count, 1,", "count, 2,", StringComparison.Ordinal));
        Assert.That(Transcript("test"), Is.EqualTo(blocks[3]));
        var withArray = blocks[0].Replace("    CALC", "    LOAD(times.count, CNTRUN);\n    CALC", StringComparison.Ordinal);
        folder.Write("TU480A.mnu", "VAR(times, 0, U32, 8);\n" + withArray);
        var explored = Transcript("explore", "--runs", "100", "--seconds", "3600", "-o", "tests");
        Assert.That(blocks, Does.Contain(explored.Replace(" --seconds 3600", "", StringComparison.Ordinal)));

        string Transcript(params string[] arguments)
        {
            var result = ItexProcess.Run(folder.Root, arguments);
            return $"$ itex {string.Join(' ', arguments)}\n{result.Stdout}{result.Stderr}";
        }
    }

    [GeneratedRegex("^```\\w*\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
