using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;

namespace Itex.Language.Tests.Configuration;

/// <summary>The schema of <c>itex.json</c>, with the parts that list rules and modules brought up to date.</summary>
internal static class ConfigSchema
{
    public const string Path = "schemas/itex.schema.json";

    public static string Write()
    {
        var schema = JsonNode.Parse(File.ReadAllText(Repository.PathOf(Path)))!;
        var settings = schema["properties"]!;
        settings["module"]!["enum"] = new JsonArray([.. Catalogue.Modules.Select(module => module.Name)]);
        settings["module"]!["enumDescriptions"] = new JsonArray([.. Catalogue.Modules.Select(module => module.Description)]);
        settings["rules"]!["properties"] = new JsonObject(AllAnalyzers.Rules.Select(rule => KeyValuePair.Create<string, JsonNode?>(
            rule.Name,
            new JsonObject
            {
                ["description"] = $"{rule.Code}: {rule.Summary} Default: {(rule.IsOptIn ? "off" : rule.Severity.Word())}.",
                ["$ref"] = "#/definitions/severity",
            })));
        return schema.ToJsonString(new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n";
    }
}
