using System.Globalization;
using System.Text.Json;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Configuration;

/// <summary>A mistake in a JSON file, and where it is.</summary>
public sealed record JsonProblem(TextSpan Span, string Message);

public sealed record JsonMember(string Name, TextSpan NameSpan, JsonItem Value);

/// <summary>A JSON value that knows its place in the text.</summary>
public sealed class JsonItem(JsonValueKind kind, TextSpan span)
{
    public JsonValueKind Kind { get; } = kind;

    public TextSpan Span { get; } = span;

    /// <summary>A string's value; null for any other kind.</summary>
    public string? String { get; init; }

    /// <summary>A finite number's value; null for any other kind.</summary>
    public double? Number { get; init; }

    /// <summary>A whole number that fits; null for anything else.</summary>
    public int? Integer => Number is { } n && n == Math.Floor(n) && n is >= int.MinValue and <= int.MaxValue ? (int)n : null;

    public bool? Boolean => Kind is JsonValueKind.True or JsonValueKind.False ? Kind == JsonValueKind.True : null;

    /// <summary>An array's elements; empty for any other kind.</summary>
    public IReadOnlyList<JsonItem> Items { get; init; } = [];

    /// <summary>An object's members in order, repeated names included; empty for any other kind.</summary>
    public IReadOnlyList<JsonMember> Members { get; init; } = [];

    /// <summary>The value in a few words, to end a message such as "must be a list, not …".</summary>
    public string Description => Kind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        JsonValueKind.String => String is { Length: > 40 } ? "a long text" : $"\"{String}\"",
        JsonValueKind.Number => Number?.ToString(CultureInfo.InvariantCulture) ?? "a number out of range",
        JsonValueKind.True => "true",
        JsonValueKind.False => "false",
        _ => "null",
    };

    /// <summary>The value of the last member with this name.</summary>
    public JsonItem? Find(string name) => Members.LastOrDefault(member => member.Name == name)?.Value;
}
