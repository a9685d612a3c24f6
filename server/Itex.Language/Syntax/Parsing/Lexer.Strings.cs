using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Lexer
{
    // Recovery looks no further than this, so that one endless line stays linear.
    private const int LookAhead = 1000;

    public static bool IsQuote(char c) => Quotes.IsDouble(c) || Quotes.IsSingle(c);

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

    private bool CanFollowString(int position) => Quotes.CanFollowText(text.AsSpan(position));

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
        if (!IsQuote(text[at]))
        {
            return false;
        }

        var start = at;
        var line = RestOfLine(start);
        if ((FindOuterClosingQuote(line) ?? FindFirstClosingQuote(line)) is not { } close)
        {
            return false;
        }

        at = start + close + 1;
        var isSingle = Quotes.IsSingle(line[0]);
        Malformed(
            isSingle ? SyntaxErrorKind.SingleQuotes : SyntaxErrorKind.CurlyQuotes,
            start,
            $"{Quoted(start)} is in {(isSingle ? "single" : "curly")} quotes. iTex text goes in straight double quotes: \"text\".",
            new("Use straight double quotes", [new(new(start, 1), "\""), new(new(at - 1, 1), "\"")], IsSafe: !isSingle));
        return true;
    }

    /// <summary>The end of a text that quotes something itself, as <c>“Use “A”, “B”.”</c> does.</summary>
    private int? FindOuterClosingQuote(ReadOnlySpan<char> line)
    {
        if (line[0] != Quotes.Left)
        {
            return null;
        }

        var depth = 1;
        for (var i = 1; i < line.Length && line[i] != '"'; i++)
        {
            if (line[i] == Quotes.Left && CanFollowString(at + i + 1))
            {
                // A word processor curls a closing quote this way after a space.
                return null;
            }

            if (line[i] == Quotes.Left)
            {
                depth++;
            }
            else if (line[i] == Quotes.Right && --depth == 0)
            {
                return CanFollowString(at + i + 1) ? i : null;
            }
        }

        return null;
    }

    private int? FindFirstClosingQuote(ReadOnlySpan<char> line)
    {
        var isSingle = Quotes.IsSingle(line[0]);
        for (var i = 1; i < line.Length; i++)
        {
            var closesDouble = Quotes.IsCurly(line[i]) || (line[i] == '"' && line[0] != '"');
            var closes = isSingle ? Quotes.IsSingle(line[i]) : closesDouble;
            if (closes && CanFollowString(at + i + 1))
            {
                return i;
            }

            if (line[i] == '"')
            {
                break;
            }
        }

        return null;
    }
}
