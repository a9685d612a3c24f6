namespace Itex.Language.Text;

/// <summary>How messages show counts and the author's own text.</summary>
public static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>Like "1 file" or "2 files".</summary>
    public static string Count(long count, string noun) => FormattableString.Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The text in quotes, on one line and clipped.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var lineEnd = text.IndexOfAny('\r', '\n');
        var length = Math.Min(lineEnd < 0 ? text.Length : lineEnd, LongestQuote);
        if (length == text.Length)
        {
            return $"'{text}'";
        }

        return $"'{text[..(length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…'";
    }
}
