using System.Text.Json;
using Itex.Runtime.Scenarios;
using Json.Schema;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Tests.Scenarios;

public sealed class ScenarioFileTests
{
    private const string EveryStep = """
        {
          "version": 1,
          "description": "All \"of\" them",
          "main": "TU800A.mnu",
          "steps": [
            { "tap": "keyUp" },
            { "press": [240, 136] },
            { "drag": [1, 2] },
            { "release": true },
            { "release": "keyUp" },
            { "hold": "keyUp", "for": 1500 },
            { "wait": 1000 },
            { "send": { "RS2": "T=21°\r\u0000\\" } },
            { "set": { "ADC1": 512, "name": "x" } },
            { "clock": "2025-01-31T07:30:00" },
            { "powerCycle": true },
            { "show": "pgMain" },
            { "expect": { "page": "p", "values": { "a": -1.5 }, "visible": { "b": false }, "sent": { "RS2": "" } } },
            { "expect": { "files": { "logs/a.csv": "21°\r\n" } } },
            { "screenshot": "shots/main.png" }
          ]
        }

        """;

    private static readonly JsonSchema Schema = JsonSchema.FromText(File.ReadAllText(Repository.PathOf("schemas/itextest.schema.json")));

    [Test]
    public void Every_step_is_read_and_written_back_unchanged()
    {
        Assert.That(ScenarioWriter.Write(Read(EveryStep)), Is.EqualTo(EveryStep));
        Assert.That(ScenarioReader.StepNames.Where(name => !EveryStep.Contains($"{{ \"{name}\"", StringComparison.Ordinal)), Is.Empty);
        Assert.That(FitsSchema(EveryStep));
    }

    [Test]
    public void A_list_stands_for_an_arrays_elements()
    {
        var step = (SetStep)Read("""{ "steps": [{ "set": { "a": [[1, 2], [3]] } }] }""").Steps[0];
        Assert.That(step.Values.Select(value => $"{value.Name}={value.Value.Text}"), Is.EqualTo(new[] { "a.0.0=1", "a.0.1=2", "a.1.0=3" }));
    }

    [TestCase("""{ "tpa": "k" }""", "\"tpa\"", "'tpa' is not a step")]
    [TestCase("5", "5", "This is not a step")]
    [TestCase("{}", "{}", "This is not a step")]
    [TestCase("""{ "tap": "k", "wait": 5 }""", "\"wait\"", "'wait' does not belong in a 'tap' step")]
    [TestCase("""{ "tap": [1] }""", "[1]", "'tap' must be the name of a key, or a point")]
    [TestCase("""{ "hold": "k" }""", """{ "hold": "k" }""", "'hold' needs a time")]
    [TestCase("""{ "wait": -1 }""", "-1", "not -1")]
    [TestCase("""{ "wait": 604800001 }""", "604800001", "limit of 604800000")]
    [TestCase("""{ "release": false }""", "false", "'release' must be true")]
    [TestCase("""{ "powerCycle": 1 }""", "1", "'powerCycle' must be true")]
    [TestCase("""{ "send": { "RS2": "€" } }""", "\"€\"", "'€' is not a byte")]
    [TestCase("""{ "set": { "a": null } }""", "null", "'a' must be a number or a text")]
    [TestCase("""{ "clock": "noon" }""", "\"noon\"", "'clock' must be a time")]
    [TestCase("""{ "expect": {} }""", "{}", "with something in it")]
    [TestCase("""{ "expect": { "values": {} } }""", "{}", "with something in it")]
    [TestCase("""{ "expect": { "value": { "a": 1 } } }""", "\"value\"", "'value' is not part of 'expect'")]
    [TestCase("""{ "expect": { "visible": { "a": 1 } } }""", "1", "true or false")]
    [TestCase("""{ "screenshot": "TU480A.mnu" }""", "\"TU480A.mnu\"", "a relative path to a PNG")]
    [TestCase("""{ "screenshot": "/a.png" }""", "\"/a.png\"", "a relative path to a PNG")]
    public void A_mistake_is_named_at_its_place_and_the_schema_refuses_it_too(string step, string marked, string message)
    {
        var text = $$"""{ "steps": [{{step}}] }""";
        var (scenario, problems) = ScenarioReader.Read(SourceText.From(text));
        Assert.That(scenario, Is.Null);
        Assert.That(text.Substring(problems.Single().Span.Start, problems[0].Span.Length), Is.EqualTo(marked));
        Assert.That(problems[0].Message, Does.Contain(message));
        Assert.That(FitsSchema(text), Is.False);
    }

    [TestCase("[]", "needs \"steps\"")]
    [TestCase("""{ "steps": [] }""", "at least one step")]
    [TestCase("""{ "version": 2, "other": 1 }""", "the only format that this release of itex reads")]
    [TestCase("""{ "steps": [{ "wait": 1, "wait": 2 }] }""", "'wait' is given twice")]
    [TestCase("""{ "steps": [""", "not valid JSON")]
    public void A_file_that_is_no_scenario_gets_one_message(string text, string message) =>
        Assert.That(ScenarioReader.Read(SourceText.From(text)).Problems.Single().Message, Does.Contain(message));

    [Test]
    public void A_damaged_file_gives_a_scenario_or_its_problems()
    {
        var random = new Random(1);
        for (var i = 0; i < 3000; i++)
        {
            var text = EveryStep.Remove(random.Next(EveryStep.Length - 8), random.Next(8));
            text = text.Insert(random.Next(text.Length), EveryStep.Substring(random.Next(EveryStep.Length - 8), random.Next(3)));
            var (scenario, problems) = ScenarioReader.Read(SourceText.From(text));
            Assert.That(scenario is null, Is.Not.EqualTo(problems.IsEmpty), text);
        }
    }

    [Test]
    public void The_examples_scenarios_fit_the_schema()
    {
        var files = Directory.GetFiles(Repository.PathOf("examples"), "*" + Scenario.Suffix, SearchOption.AllDirectories);
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.Where(file => !FitsSchema(File.ReadAllText(file))), Is.Empty);
    }

    private static Scenario Read(string text) => ScenarioReader.Read(SourceText.From(text)).Scenario!;

    private static bool FitsSchema(string text)
    {
        using var document = JsonDocument.Parse(text);
        return Schema.Evaluate(document.RootElement).IsValid;
    }
}
