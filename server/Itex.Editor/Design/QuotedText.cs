using System.Text;
using Itex.Language.Analysis;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Design;

/// <summary>Writes what a user has typed as a text in quotes, in plain ASCII, which every file encoding can hold.</summary>
public static class QuotedText
{
    private const string LineBreak = @"\\0D\\0A";

    /// <param name="old">The text that it replaces. The start and the end that the two share stay as they were written.</param>
    public static string Of(string typed, SemanticModel model, StringSyntax? old = null)
    {
        var rest = WithPlainLineBreaks(typed).AsSpan();
        var pieces = old is null ? [] : PiecesOf(old);
        var first = 0;
        while (first < pieces.Count && rest.StartsWith(pieces[first].Value, StringComparison.Ordinal))
        {
            rest = rest[pieces[first++].Value.Length..];
        }

        var last = pieces.Count;
        while (last > first && rest.EndsWith(pieces[last - 1].Value, StringComparison.Ordinal))
        {
            rest = rest[..^pieces[--last].Value.Length];
        }

        var encode = SystemSettings.EncodingOf(model) ?? "w";
        var middle = rest.ToString().EnumerateRunes().Select(rune => Write(rune, encode));
        var start = pieces[..first].Select(piece => piece.Raw);
        var end = pieces[last..].Select(piece => piece.Raw);
        return $"\"{string.Concat([.. start, .. middle, .. end])}\"";
    }

    /// <summary>As a text box holds it: either pair of CR and LF is one line break.</summary>
    public static string WithPlainLineBreaks(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace("\n\r", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static string Write(Rune rune, string encode) => rune.Value switch
    {
        '\n' => LineBreak,
        < ' ' or > '~' or '"' or '\\' => StringEscapes.Write(rune, encode),
        _ => rune.ToString(),
    };

    /// <summary>Empty for a text with a stray backslash, which could join what is put beside it.</summary>
    private static List<(string Value, string Raw)> PiecesOf(StringSyntax text)
    {
        var escapes = StringEscapes.Find(text.Raw).Where(escape => escape.Kind != EscapeKind.Broken)
            .ToDictionary(escape => escape.Span.Start);
        var pieces = new List<(string Value, string Raw)>();
        for (var at = 0; at < text.Raw.Length;)
        {
            var isEscape = escapes.TryGetValue(at, out var escape);
            var length = char.IsSurrogatePair(text.Raw, at) ? 2 : 1;
            var raw = text.Raw.Substring(at, isEscape ? escape.Span.Length : length);
            var value = isEscape ? escape.Value : raw;
            at += raw.Length;
            if (pieces is [.., var before] && before.Value + value is "\r\n" or "\n\r")
            {
                pieces[^1] = ("\r\n", before.Raw + raw);
            }
            else
            {
                pieces.Add((value, raw));
            }
        }

        return pieces.Exists(piece => piece.Raw == @"\") ? [] : pieces.ConvertAll(piece => (WithPlainLineBreaks(piece.Value), piece.Raw));
    }
}
