using System.Text.Json.Nodes;
using Itex.Language.Analysis.Modules;
using Itex.Language.Catalogues;

namespace Itex.Language.Tests.Catalogues;

public sealed class QuestionTests
{
    [Test]
    public void Each_inferred_fact_has_a_question_or_a_reason_why_it_cannot_have_one()
    {
        var files = Directory.GetFiles(Repository.PathOf("schemas/catalogue"));
        var unasked = files.SelectMany(file => Unasked(JsonNode.Parse(File.ReadAllText(file))));

        Assert.That(unasked, Is.Empty);
    }

    [Test]
    public void That_check_finds_a_fact_with_neither()
    {
        var file = """{ "methods": [{ "evidence": "inferred", "noQuestion": "None." }, { "evidence": "inferred" }] }""";

        Assert.That(Unasked(JsonNode.Parse(file)), Is.EqualTo(["$.methods[1]"]));
    }

    [Test]
    public void Names_are_unique_and_the_firmware_is_asked_for() =>
        Assert.That(Question.All.Select(question => question.Name), Is.Unique.And.Contain(Question.FirmwareName));

    [Test]
    public void Each_fact_that_lint_looks_for_has_a_question() =>
        Assert.That(ReliedFacts.Signs.Keys, Is.SubsetOf(Question.All.Select(question => question.Fact)));

    private static IEnumerable<string> Unasked(JsonNode? node) => node switch
    {
        JsonArray list => list.SelectMany(Unasked),
        JsonObject fact when fact.ContainsKey("questions") || fact.ContainsKey("noQuestion") => [],
        JsonObject fact when IsInferred(fact["evidence"]) || IsInferred(fact["includedEvidence"]) => [fact.GetPath()],
        JsonObject other => other.SelectMany(member => Unasked(member.Value)),
        _ => [],
    };

    private static bool IsInferred(JsonNode? evidence) => evidence?.ToString() == "inferred";
}
