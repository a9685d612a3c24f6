using System.Text.Json;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Json.Schema;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Configuration;

public class ConfigSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf(ConfigSchema.Path));

    [TestCase(ProjectConfigTests.Everything, true)]
    [TestCase("{}", true)]
    [TestCase("""{ "firmware": "00.49.37", "rules": { "ITX0201": "info" } }""", true)]
    [TestCase("""{ "mian": "a.mnu" }""", false)]
    [TestCase("""{ "version": 2 }""", false)]
    [TestCase("""{ "module": "TU999" }""", false)]
    [TestCase("""{ "firmware": "49" }""", false)]
    [TestCase("""{ "rules": { "undefined-name": "warn" } }""", false)]
    [TestCase("""{ "exclude": "old" }""", false)]
    [TestCase("""{ "fonts": { "a.fnt": 257 } }""", false)]
    [TestCase("""{ "fonts": { "a.fnt": { "size": 9 } } }""", false)]
    [TestCase("""{ "known": { "colors": [] } }""", false)]
    public void The_schema_and_the_reader_agree(string json, bool isValid)
    {
        using var document = JsonDocument.Parse(json);

        Assert.That(Schema.Evaluate(document.RootElement).IsValid, Is.EqualTo(isValid));
        Assert.That(ProjectConfig.Read(FilePath.From("itex.json"), SourceText.From(json)).Problems.Count == 0, Is.EqualTo(isValid));
    }
}
