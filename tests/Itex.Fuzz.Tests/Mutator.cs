using System.Text.RegularExpressions;

namespace Itex.Fuzz.Tests;

internal static partial class Mutator
{
    private static readonly string[] Numbers =
    [
        "0", "1", "-1", "2", "3", "7", "16", "90", "180", "255", "256", "0.5", "-0.5", "8192", "65536", "1000000",
        "2147483647", "-2147483648", "4294967296", "9223372036854775808", "1e308", "-1e308", "1e999", "1e-320",
    ];

    private static readonly string[] Marks =
    [
        "(", ")", "{", "}", "[", "]", ",", ";", ";;", ".", "?", ":", "=", ">", "-",
        "%", "\"", "\"\"", "'", "\\", "\\\\", "#", "//", "/*", "*/",
        "\n", "\r", "\t", "\u00A0", "\u2028", "\u201C", "\u001A", "😀", "é", "null", "true", "\\u0000", "\\ud800", "../",
    ];

    public static string Number(Random random) => random.Pick(Numbers);

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>
    /// Changes words and numbers for others, so that the text mostly still parses and reaches what lies behind the parser.
    /// </summary>
    public static string Gently(string text, Random random, IReadOnlyList<string> words)
    {
        var pieces = Pieces().Matches(text).Select(match => match.Value).ToList();
        var values = Enumerable.Range(0, pieces.Count).Where(i => char.IsAsciiLetterOrDigit(pieces[i][0]) || pieces[i][0] == '"').ToList();
        for (var count = random.Next(1, 5); count > 0 && values.Count > 0; count--)
        {
            var at = random.Pick(values);
            pieces[at] = char.IsAsciiDigit(pieces[at][0]) && random.Next(4) > 0 ? Number(random)
                : random.Next(3) > 0 ? pieces[random.Pick(values)]
                : random.Pick(words);
        }

        return string.Concat(pieces);
    }

    /// <summary>Also drops, repeats, moves and inserts anything, and cuts the text short.</summary>
    public static string Roughly(string text, Random random, IReadOnlyList<string> words)
    {
        text = Gently(text, random, words);
        for (var count = random.Next(0, 6); count > 0; count--)
        {
            var at = random.Next(text.Length + 1);
            var length = Math.Min(text.Length - at, random.Next(2) == 0 ? 1 : random.Next(60));
            text = random.Next(12) switch
            {
                0 => text[..at],
                1 => text.Insert(at, string.Concat(Enumerable.Repeat(text.Substring(at, length), random.Next(200)))),
                2 or 3 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
                4 or 5 or 6 => text.Remove(at, length),
                7 => text.Insert(at, random.Pick(words)),
                _ => text.Insert(at, random.Pick(Marks)),
            };
        }

        return text;
    }

    /// <summary>Most changes fall near the start, where a file's header is.</summary>
    public static byte[] Bytes(byte[] original, Random random)
    {
        var bytes = original[..(random.Next(5) == 0 ? random.Next(original.Length + 1) : original.Length)];
        for (var count = random.Next(1, 6); count > 0 && bytes.Length > 0; count--)
        {
            var at = random.Next(random.Next(4) == 0 ? bytes.Length : Math.Min(bytes.Length, random.Next(2) == 0 ? 64 : 400));
            bytes.AsSpan(at, Math.Min(bytes.Length - at, random.Next(3) == 0 ? 4 : 1))
                .Fill(random.Pick<byte>([0, 1, 0x7F, 0x80, 0xFF, (byte)random.Next(256)]));
        }

        return bytes;
    }

    [GeneratedRegex("""//[^\n]*|"[^"\n]*"|\w+|.""", RegexOptions.Singleline)]
    private static partial Regex Pieces();
}
