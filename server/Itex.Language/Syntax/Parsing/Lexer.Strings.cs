using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Lexer
{
    private const string CurlyQuotes = "\u201C\u201D\u201E";
    private const string SingleQuotes = "'\u2018\u2019";

    // Recovery looks no further than this, so that one endless line stays linear.
    private const int LookAhead = 1000;

    public static bool IsQuote(char c) => c == '"' || CurlyQuotes.Contains(c) || SingleQuotes.Contains(c);

    private ReadOnlySpan<char> RestOfLine(int from) => text.AsSpan(from, LineEnd(from, Math.Min(text.Length, from + LookAhead)) - from);

    private TokenKind ReadString()
    {
        var start = at;
        var length = text.AsSpan(start + 1).IndexOfAny('"', '\r', '\n');
        var close = length >= 0 && text[start + 1 + length] == '"' ? start + 1 + length : -1;
        if (close >= 0 && CanFollowString(close + 1))
        {
            at = close + 1;
            return TokenKind.String;
        }

        if ((close >= 0 && text[close - 1] == '\\' && ReadBackslashQuotes()) || ReadOtherQuotes())
        {
            return TokenKind.String;
        }

        if (close >= 0 && RestOfLine(start).Count('"') % 2 == 0)
        {
            at = close + 1;
            return TokenKind.String;
        }

        isMalformed = true;
        if (previous.End == start && PreviousIsValue() && previous.Kind != TokenKind.String)
        {
            errors.AddAndQuietLine(new(SyntaxErrorKind.MissingQuote, new(start, 1), "This quote closes a text that has no opening '\"'."));
            return Take(TokenKind.Unknown);
        }

        at = start + 1 + UnclosedLength(RestOfLine(start + 1));
        errors.AddAndQuietLine(
            new(SyntaxErrorKind.MissingQuote, TextSpan.FromBounds(start, at), $"The text {Quoted(start)} lacks its closing '\"'."));
        return TokenKind.String;
    }

    private bool CanFollowString(int position)
    {
        while (position < text.Length && text[position] is ' ' or '\t')
        {
            position++;
        }

        return position == text.Length
            || text[position] is ',' or ')' or ';' or '?' or ':' or ']' or '}' or '=' or '<' or '>' or '~' or '!' or '\r' or '\n'
            || text.AsSpan(position) is ['/', '/' or '*', ..]
                or ['A' or 'a', 'N' or 'n', 'D' or 'd', ' ', ..]
                or ['O' or 'o', 'R' or 'r', ' ', ..];
    }

    // An unclosed text stops where its command seems to end, so that the brackets after it still count.
    private static int UnclosedLength(ReadOnlySpan<char> line)
    {
        for (var i = 0; i < line.Length; i++)
        {
            if (line[i] == ')' && line[(i + 1)..].TrimStart() is [] or [';' or ']' or '{', ..])
            {
                var branch = line[..i].IndexOf('?');
                return branch >= 0 && line[(branch + 1)..].TrimStart() is ['[', ..] ? branch : i;
            }
        }

        return line.IndexOf(';') is var semicolon and >= 0 ? semicolon : line.Length;
    }

    /// <summary>Reads <c>"say \"hi\""</c>.</summary>
    private bool ReadBackslashQuotes()
    {
        var start = at;
        var line = RestOfLine(start);
        var changes = ImmutableArray.CreateBuilder<TextChange>();
        for (var i = 1; i < line.Length; i++)
        {
            if (line[i] == '"' && line[i - 1] == '\\')
            {
                var backslashes = line[i - 2] == '\\' ? 2 : 1;
                changes.Add(new(new(start + i - backslashes, backslashes + 1), @"\\22"));
            }
            else if (line[i] == '"' && CanFollowString(start + i + 1))
            {
                at = start + i + 1;
                Malformed(
                    SyntaxErrorKind.BackslashQuote,
                    start,
                    @"'\""' ends the text in iTex. Write a quote inside a text as \\22.",
                    new(@"Write the quotes as \\22", changes.ToImmutable(), IsSafe: false));
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads text with a curly or single quote at either end.</summary>
    private bool ReadOtherQuotes()
    {
        var start = at;
        var isSingle = SingleQuotes.Contains(text[start]);
        var line = IsQuote(text[start]) ? RestOfLine(start) : [];
        for (var i = 1; i < line.Length; i++)
        {
            var closes = isSingle ? SingleQuotes.Contains(line[i]) : CurlyQuotes.Contains(line[i]) || (line[i] == '"' && line[0] != '"');
            if (closes && CanFollowString(start + i + 1))
            {
                at = start + i + 1;
                Malformed(
                    isSingle ? SyntaxErrorKind.SingleQuotes : SyntaxErrorKind.CurlyQuotes,
                    start,
                    $"{Quoted(start)} is in {(isSingle ? "single" : "curly")} quotes. iTex text goes in straight double quotes: \"text\".",
                    new("Use straight double quotes", [new(new(start, 1), "\""), new(new(at - 1, 1), "\"")], IsSafe: !isSingle));
                return true;
            }

            if (line[i] == '"')
            {
                break;
            }
        }

        return false;
    }
}
