using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Handlers;

/// <summary>Short forms of the protocol's ranges and edits, to compare with.</summary>
internal static class Wire
{
    public static object Span(int line, int start, int end) =>
        new { start = new LspPosition(line, start), end = new LspPosition(line, end) };

    public static string Range(JsonNode? range) =>
        $"{range!["start"]!["line"]}:{range["start"]!["character"]}-{range["end"]!["line"]}:{range["end"]!["character"]}";

    public static string Name(JsonNode? uri) => ((string)uri!).Split('/')[^1];

    public static string Location(JsonNode? location) => $"{Name(location!["uri"])} {Range(location["range"])}";

    public static string Edit(JsonNode? edit) => $"{Range(edit!["range"])} '{edit["newText"]}'";

    public static IEnumerable<string> Edits(JsonNode? workspaceEdit) => workspaceEdit!["documentChanges"].Each(change =>
        $"{Name(change["textDocument"]!["uri"])} {string.Join(' ', change["edits"].Each(Edit))}");

    public static List<T> Each<T>(this JsonNode? array, Func<JsonNode, T> show) => [.. array!.AsArray().Select(item => show(item!))];
}
