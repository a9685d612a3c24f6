namespace Itex.Language.Text;

/// <summary>How messages show the author's own text.</summary>
public static class Wording
{
    private const int LongestQuote = 60;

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
