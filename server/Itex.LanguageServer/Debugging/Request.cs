using System.Text.Json;
using Itex.Preview.Debugging;

namespace Itex.LanguageServer.Debugging;

/// <summary>A request of the Debug Adapter Protocol.</summary>
/// <param name="Command">Empty if the message names none, or is no request.</param>
internal sealed record Request(int Sequence, string Command, JsonElement Arguments)
{
    private static readonly JsonElement NoArguments = JsonElement.Parse("{}");

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Throws a <see cref="DebugException"/> for a message that has no number by which to answer it.</summary>
    public static Request Parse(byte[] body)
    {
        try
        {
            var text = body.AsSpan();
            var message = JsonElement.Parse(text.StartsWith("\uFEFF"u8) ? text[3..] : text);
            if (Member(message, "seq", JsonValueKind.Number) is not { } seq || !seq.TryGetInt32(out var sequence) || sequence < 1)
            {
                throw new DebugException("A message must be an object whose 'seq' is a whole number from 1.");
            }

            var isRequest = Member(message, "type", JsonValueKind.String)?.GetString() == "request";
            var command = isRequest ? Member(message, "command", JsonValueKind.String)?.GetString() : null;
            var hasArguments = message.TryGetProperty("arguments", out var arguments) && arguments.ValueKind != JsonValueKind.Null;
            return new(sequence, command ?? "", hasArguments ? arguments : NoArguments);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The second kind stands for text that is no valid Unicode.
            throw new DebugException($"A message is not valid JSON. {exception.Message}");
        }
    }

    /// <summary>The serializer lets a list hold null, whatever the type of its items says.</summary>
    public static IReadOnlyList<T> ItemsOf<T>(IReadOnlyList<T>? list) =>
        list?.Any(item => item is null) == true ? throw new DebugException("A list in the arguments holds null.") : list ?? [];

    public T Read<T>()
    {
        try
        {
            return Arguments.Deserialize<T>(Options)!;
        }
        catch (JsonException exception)
        {
            var place = exception.Path?.Replace("$", "arguments", StringComparison.Ordinal);
            throw new DebugException($"In the request '{Command}', '{place}' has the wrong type or lacks a member that it needs.");
        }
    }

    private static JsonElement? Member(JsonElement message, string name, JsonValueKind kind) =>
        message.ValueKind == JsonValueKind.Object && message.TryGetProperty(name, out var value) && value.ValueKind == kind ? value : null;
}
