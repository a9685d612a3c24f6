using System.Text.Json;
using Json.Schema;

namespace Itex.Language.Tests.Catalogues;

public sealed class CatalogueSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("schemas/catalogue.schema.json"));

    private static IEnumerable<string?> Files => Directory.GetFiles(Repository.PathOf("schemas/catalogue")).Select(Path.GetFileName);

    [TestCaseSource(nameof(Files))]
    public void The_file_follows_the_schema(string file) => Assert.That(IsValid(Read(file)));

    [TestCase("styles.json", "\"shape\": \"colour\"", "\"shape\": \"color\"")]
    [TestCase("styles.json", "\"fixed\"", "\"fxed\"")]
    [TestCase("colours.json", "\"evidence\": \"inferred\", ", "")]
    [TestCase("features.json", "\"30.00\"", "\"30\"")]
    public void The_schema_refuses_a_mistake(string file, string right, string wrong) =>
        Assert.That(IsValid(Read(file).Replace(right, wrong, StringComparison.Ordinal)), Is.False);

    private static string Read(string file) => File.ReadAllText(Repository.PathOf($"schemas/catalogue/{file}"));

    private static bool IsValid(string json)
    {
        using var document = JsonDocument.Parse(json);
        return Schema.Evaluate(document.RootElement).IsValid;
    }
}
