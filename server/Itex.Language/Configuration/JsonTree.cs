using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Configuration;

/// <summary>JSON with comments and trailing commas, read with the place of every value. It has a root or an error, never both.</summary>
/// <remarks>
/// System.Text.Json's reader does all the parsing, and this only keeps its tokens with their places. No library's tree serves:
/// JsonDocument and JsonNode keep no places, and Json.NET keeps one line and column for a value, not its range.
/// Messages underline a range, and rename and the code actions replace one.
/// </remarks>
public sealed class JsonTree
{
    public const int MaxDepth = 32;

    internal const string NotJson = "This is not valid JSON.";

    private JsonTree(JsonItem? root, JsonProblem? error)
    {
        Root = root;
        Error = error;
    }

    public JsonItem? Root { get; }

    public JsonProblem? Error { get; }

    /// <summary>Never throws.</summary>
    public static JsonTree Parse(SourceText text)
    {
        // The reader counts lines by LF alone. Swapping one character for another keeps every offset.
        var source = text.ToString().TrimEnd('\u001A').Replace('\r', '\n');
        if (string.IsNullOrWhiteSpace(source))
        {
            return new(null, new(default, "The file is empty. It must hold a JSON object, in { }."));
        }

        var builder = new Builder(Encoding.UTF8.GetBytes(source));
        try
        {
            return new(builder.ReadDocument(), null);
        }
        catch (JsonException error)
        {
            var start = builder.OffsetOf(error);
            var isAtEnd = start >= source.Length;
            var reason = isAtEnd ? "The file ends too soon: check for a missing }, ] or quote." : ReasonOf(error);
            var span = new TextSpan(start, isAtEnd ? 0 : 1);
            return new(null, new(span, $"{NotJson} {reason}"));
        }
    }

    private static string ReasonOf(JsonException error)
    {
        var position = error.Message.IndexOf(" LineNumber:", StringComparison.Ordinal);
        return position < 0 ? error.Message : error.Message[..position];
    }

    private sealed class Builder(byte[] bytes)
    {
        private int byteOffset;
        private int charOffset;

        public JsonItem ReadDocument()
        {
            var options = new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = MaxDepth + 1,
            };
            var reader = new Utf8JsonReader(bytes, options);
            Advance(ref reader);
            var root = ReadValue(ref reader);

            // This throws if anything but comments follows.
            reader.Read();
            return root;
        }

        public int OffsetOf(JsonException error)
        {
            if (error.LineNumber is not { } line)
            {
                return charOffset;
            }

            var start = 0;
            for (; line > 0 && Array.IndexOf(bytes, (byte)'\n', start) is >= 0 and var end; line--)
            {
                start = end + 1;
            }

            return Encoding.UTF8.GetCharCount(bytes, 0, (int)Math.Min(bytes.Length, start + error.BytePositionInLine.GetValueOrDefault()));
        }

        private static JsonTokenType Advance(ref Utf8JsonReader reader) =>
            reader.Read() ? reader.TokenType : throw new JsonException("The file holds no value.");

        private static string ReadString(ref Utf8JsonReader reader)
        {
            try
            {
                return reader.GetString()!;
            }
            catch (InvalidOperationException)
            {
                throw new JsonException(@"A \u escape in this text is half of a surrogate pair.");
            }
        }

        private JsonItem ReadValue(ref Utf8JsonReader reader)
        {
            var start = CharOffset(reader.TokenStartIndex);
            var token = reader.TokenType;
            if (token is JsonTokenType.StartArray or JsonTokenType.StartObject && reader.CurrentDepth >= MaxDepth)
            {
                throw new JsonException($"It nests deeper than the limit of {MaxDepth} levels.");
            }

            switch (token)
            {
                case JsonTokenType.StartObject:
                    var members = new List<JsonMember>();
                    while (Advance(ref reader) == JsonTokenType.PropertyName)
                    {
                        var nameStart = CharOffset(reader.TokenStartIndex);
                        var name = ReadString(ref reader);
                        var nameSpan = SpanTo(nameStart, reader.TokenStartIndex + reader.ValueSpan.Length + 2);
                        Advance(ref reader);
                        members.Add(new(name, nameSpan, ReadValue(ref reader)));
                    }

                    return new(JsonValueKind.Object, SpanTo(start, reader.BytesConsumed)) { Members = members };
                case JsonTokenType.StartArray:
                    var items = new List<JsonItem>();
                    while (Advance(ref reader) != JsonTokenType.EndArray)
                    {
                        items.Add(ReadValue(ref reader));
                    }

                    return new(JsonValueKind.Array, SpanTo(start, reader.BytesConsumed)) { Items = items };
                case JsonTokenType.String:
                    var text = ReadString(ref reader);
                    return new(JsonValueKind.String, SpanTo(start, reader.BytesConsumed)) { String = text };
                case JsonTokenType.Number:
                    double? number = reader.TryGetDouble(out var value) && double.IsFinite(value) ? value : null;
                    return new(JsonValueKind.Number, SpanTo(start, reader.BytesConsumed)) { Number = number };
                default:
                    var kind = token switch
                    {
                        JsonTokenType.True => JsonValueKind.True,
                        JsonTokenType.False => JsonValueKind.False,
                        _ => JsonValueKind.Null,
                    };
                    return new(kind, SpanTo(start, reader.BytesConsumed));
            }
        }

        private TextSpan SpanTo(int start, long endByte) => TextSpan.FromBounds(start, CharOffset(endByte));

        // Offsets are asked for in order, so each byte is counted once.
        private int CharOffset(long target)
        {
            charOffset += Encoding.UTF8.GetCharCount(bytes, byteOffset, (int)target - byteOffset);
            byteOffset = (int)target;
            return charOffset;
        }
    }
}
