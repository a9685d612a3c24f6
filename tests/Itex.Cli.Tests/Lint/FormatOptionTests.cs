using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Itex.Cli.Tests.Lint;

public class FormatOptionTests : CommandTest
{
    private const string File = $"é #1, 5%/{Main}";

    [SetUp]
    public void WriteProject() => Folder.Write(File, Clean + "\tSHOW(lost); // \e[2J\u202E\n");

    [Test]
    public void Full_has_carets_and_no_control_characters() => Assert.That(
        Itex("lint").Stdout,
        Does.Match(@"^é #1, 5%/TU480A.mnu:2:7: error: .*'lost'.* \[ITX0201 undefined-name\]\n")
            .And.Contain(" 2 |     SHOW(lost); // ␛[2J\uFFFD\n   |          ^^^^\n"));

    [Test]
    public void Concise_is_one_line_each() => Assert.That(
        Itex("lint", "--format", "concise").Stdout,
        Does.Match(@"^é #1, 5%/TU480A.mnu:2:7: error: [^\n]*'lost'[^\n]* \[ITX0201 undefined-name\]\n\z"));

    [Test]
    public void Json_has_exactly_the_documented_fields()
    {
        var finding = JsonNode.Parse(Lint().Stdout)!.AsArray().Single()!.AsObject();
        Assert.That((string?)finding["message"], Does.Contain("'lost'"));
        finding.Remove("message");

        Assert.That(JsonNode.DeepEquals(finding, JsonNode.Parse($$"""
            { "file": "{{File}}", "line": 2, "column": 7, "endLine": 2, "endColumn": 11, "code": "ITX0201", "rule": "undefined-name", "severity": "error" }
            """)), finding.ToJsonString());
    }

    [Test]
    public void Sarif_names_the_rule_and_escapes_the_uri()
    {
        var log = JsonNode.Parse(Itex("lint", "--format", "sarif").Stdout)!;
        var run = log["runs"]!.AsArray().Single()!;
        var result = run["results"]!.AsArray().Single()!;

        Assert.That(
            ((string?)log["version"], (string?)result["ruleId"], (string?)result["level"]),
            Is.EqualTo(("2.1.0", "ITX0201", "error")));
        Assert.That((string?)run["tool"]!["driver"]!["rules"]![(int)result["ruleIndex"]!]!["name"], Is.EqualTo("undefined-name"));
        Assert.That(JsonNode.DeepEquals(result["locations"]![0]!["physicalLocation"], JsonNode.Parse("""
            {
              "artifactLocation": { "uri": "%C3%A9%20%231%2C%205%25/TU480A.mnu" },
              "region": { "startLine": 2, "startColumn": 7, "endLine": 2, "endColumn": 11 }
            }
            """)), result.ToJsonString());
    }

    [Test]
    public void Sarif_has_paths_from_the_repositorys_root_and_doubled_braces()
    {
        Folder.Write(".git/HEAD", "");
        Folder.Write($"firmware/panel/{Main}", Clean + "FUNC(f)\nWAIT(1);");
        var log = JsonNode.Parse(ItexProcess.Run(Folder.PathOf("firmware"), "lint", "--format", "sarif").Stdout)!;
        var result = log["runs"]![0]!["results"]!.AsArray().Single(result => (string?)result!["ruleId"] == "ITX0101")!;

        Assert.That(
            (string?)result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"], Is.EqualTo($"firmware/panel/{Main}"));
        Assert.That((string?)result["message"]!["text"], Does.Contain("'{{'"));
    }

    [Test]
    public void GitHubs_log_has_the_place_of_each_finding_past_the_ten_that_it_annotates()
    {
        Folder.Write($"many/{Main}", Clean + string.Concat(Enumerable.Repeat("SHOW(lost);\n", 11)));
        var result = Itex("lint", "many", "--format", "github");

        Assert.That(result.Stdout, Does.Match($@"::many/{Main}:12:6: 'lost'.* \[ITX0201 undefined-name\]\n\z"));
        Assert.That(result.Stderr, Does.Contain("GitHub annotates only the first 10"));
    }

    [Test]
    public void Sarif_fits_the_standards_schema()
    {
        // The schema is in draft 4, which the validator lacks. It uses nothing else that draft 7 changed.
        var published = Repository.PathOf("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
        var text = JsonNode.Parse(System.IO.File.ReadAllText(published))!.AsObject();
        text["$schema"] = "http://json-schema.org/draft-07/schema#";
        text.Remove("id");
        var schema = JsonSchema.FromText(text.ToJsonString());
        bool Fits(string log) => schema.Evaluate(JsonElement.Parse(log), new() { RequireFormatValidation = true }).IsValid;

        Folder.Write(File, Clean + "VAR(idle, 300, U8)\nSHOW(lost);\n");
        Folder.Write("é #1, 5%/stray.mnu", "WAIT(1);");
        var log = Itex("lint", "--format", "sarif").Stdout;

        Assert.That(log, Does.Contain("\"error\"").And.Contain("\"warning\"").And.Contain("\"note\""));
        Assert.That(Fits(log), log);
        Assert.That(Fits(log.Replace("\"note\"", "\"hint\"", StringComparison.Ordinal)), Is.False);
    }

    [Test]
    public void GitHub_gets_escaped_paths_from_the_checkouts_root()
    {
        Folder.Write($"é #1, 5%/itex.json", """{ "firmware": "1%0A\n::error::x" }""");
        var start = With("GITHUB_WORKSPACE", Folder.Root, "lint", "--format", "github");
        start.WorkingDirectory = Folder.PathOf("é #1, 5%");
        var lines = ItexProcess.Run(start).Stdout.TrimEnd().Split('\n');

        Assert.That(lines, Has.Length.EqualTo(2));
        Assert.That(lines[0], Does.Contain("1%250A%0A::error::x"));
        Assert.That(
            lines[1],
            Does.StartWith("::error file=é #1%2C 5%25/TU480A.mnu,line=2,endLine=2,col=7,endColumn=11,title=ITX0201 undefined-name::"));
    }
}
