namespace Itex.Language.Syntax.Parsing;

/// <summary>The quotation marks that people and word processors put around a text.</summary>
internal static class Quotes
{
    public const char Left = '\u201C';
    public const char Right = '\u201D';
    private const char Low = '\u201E';
    private const string Curly = "\u201C\u201D\u201E";
    private const string Double = "\"" + Curly;

    public static bool IsCurly(char c) => c is Left or Right or Low;

    public static bool IsDouble(char c) => c == '"' || IsCurly(c);

    public static bool IsSingle(char c) => c is '\'' or '\u2018' or '\u2019';

    /// <summary>Whether a command could go on like this after a text.</summary>
    public static bool CanFollowText(ReadOnlySpan<char> rest) => rest.TrimStart(" \t") is []
        or [',' or ')' or ';' or '?' or ':' or ']' or '}' or '=' or '<' or '>' or '~' or '!' or '\r' or '\n', ..]
        or ['/', '/' or '*', ..]
        or ['A' or 'a', 'N' or 'n', 'D' or 'd', ' ', ..]
        or ['O' or 'o', 'R' or 'r', ' ', ..];

    /// <summary>Whether there is only one way to read where the texts of a line start and end.</summary>
    public static bool PairUp(ReadOnlySpan<char> line)
    {
        var texts = 0;
        var hasBackwardQuote = false;
        for (var at = 0; at < line.Length && !line[at..].StartsWith("//"); at++)
        {
            if (line[at..].StartsWith("/*"))
            {
                var length = line[(at + 2)..].IndexOf("*/");
                at = length < 0 ? line.Length : at + length + 3;
            }
            else if (IsDouble(line[at]))
            {
                if (ClosingQuoteOf(line[at..]) is not { } close)
                {
                    return false;
                }

                texts++;
                hasBackwardQuote |= line[at + close] == Left && line[at] != Low;
                at += close;
            }
        }

        // `“Press “, ” to go on”` may be one text or two.
        return !hasBackwardQuote || texts == 1;
    }

    private static int? ClosingQuoteOf(ReadOnlySpan<char> text)
    {
        var straight = text[0] == '"' ? text[1..].IndexOf('"') + 1 : 0;
        if (straight > 0 && CanFollowText(text[(straight + 1)..]))
        {
            return straight;
        }

        var next = text[1..].IndexOfAny(Double) + 1;
        if (next == 0)
        {
            return null;
        }

        var rest = text[(next + 1)..];
        var isPlainText = next == straight && char.IsWhiteSpace(rest[0]);
        return isPlainText || CanFollowText(rest) ? next : null;
    }
}
