using System.Runtime.CompilerServices;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

/// <summary>Cuts text into tokens and comments. Slips from other languages become the token that was meant, with an error.</summary>
internal sealed partial class Lexer
{
    private const char ControlZ = '\x1A';

    private readonly string text;
    private readonly ErrorLog errors;
    private readonly List<SyntaxToken> tokens;
    private readonly ImmutableArray<SyntaxToken>.Builder comments = ImmutableArray.CreateBuilder<SyntaxToken>();
    private SyntaxToken previous;
    private int at;
    private int openParens;
    private bool startsLine = true;
    private bool isMalformed;

    private Lexer(string text, ErrorLog errors)
    {
        this.text = text;
        this.errors = errors;
        tokens = new(Math.Min(text.Length / 3, Limits.ProjectTokens) + 2);
    }

    public static (List<SyntaxToken> Tokens, ImmutableArray<SyntaxToken> Comments) Run(string text, ErrorLog errors)
    {
        var lexer = new Lexer(text, errors);
        lexer.ReadAll();
        return (lexer.tokens, lexer.comments.ToImmutable());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWordCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c == '_' || (c > 127 && char.IsLetterOrDigit(c));

    private char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private void ReadAll()
    {
        for (SkipTrivia(); at < text.Length; SkipTrivia())
        {
            if (tokens.Count == Limits.ProjectTokens)
            {
                errors.Refuse(new(at, 1), FormattableString.Invariant(
                    $"This file has more than {Limits.ProjectTokens:N0} words and marks, the limit for a project."));
                tokens.Clear();
                comments.Clear();
                tokens.Add(new(0, text.Length, TokenKind.Unknown, IsMalformed: true));
                break;
            }

            var start = at;
            isMalformed = false;
            var kind = ReadToken();
            tokens.Add(previous = new(start, at, kind, isMalformed, startsLine));
            startsLine = false;
        }

        tokens.Add(new(text.Length, text.Length, TokenKind.EndOfFile, StartsLine: true));
    }

    private TokenKind ReadToken()
    {
        var c = text[at];
        switch (c)
        {
            case '(':
                openParens++;
                return Take(TokenKind.OpenParen);
            case ')':
                openParens = Math.Max(0, openParens - 1);
                return Take(TokenKind.CloseParen);
            case '{' or '}':
                openParens = 0;
                return Take(c == '{' ? TokenKind.OpenBrace : TokenKind.CloseBrace);
            default:
                return ReadOther(c, Peek(1));
        }
    }

    private TokenKind ReadOther(char c, char next) => c switch
    {
        ',' => Take(TokenKind.Comma),
        ';' => next == ';' ? Take(TokenKind.DoubleSemicolon, 2) : Take(TokenKind.Semicolon),
        '[' => Take(TokenKind.OpenBracket),
        ']' => Take(TokenKind.CloseBracket),
        '?' => Take(TokenKind.Question),
        ':' => Take(TokenKind.Colon),
        '"' => ReadString(),
        '.' => char.IsAsciiDigit(next) && !PreviousIsValue() ? ReadNumber() : Take(TokenKind.Dot),
        >= '0' and <= '9' => ReadNumber(),
        '\\' or '#' => ReadHex(),
        '%' when !PreviousIsValue() => ReadFormat(),

        // `=-` is an operator of IF, but `posX=-10` in a style is a setting.
        '=' => next == '=' || (next == '-' && openParens > 0) ? Take(TokenKind.Operator, 2) : Take(TokenKind.Equals),
        '<' => Take(TokenKind.Operator, next is '=' or '>' ? 2 : 1),
        '>' => Take(TokenKind.Operator, next == '=' ? 2 : 1),
        '!' when next == '=' => Take(TokenKind.Operator, 2),
        '~' when next is '=' or '<' or '>' or '!' => Take(TokenKind.Operator, 2),
        '&' or '|' => Take(TokenKind.Operator, next == c ? 2 : 1),
        '+' or '-' or '*' or '/' or '%' or '^' => Take(TokenKind.Operator),
        _ when IsWordCharacter(c) => ReadWord(),
        _ when ReadOtherQuotes() => TokenKind.String,
        _ => Take(TokenKind.Unknown, char.IsSurrogatePair(c, next) ? 2 : 1),
    };

    private TokenKind Take(TokenKind kind, int length = 1)
    {
        at += length;
        return kind;
    }

    private bool PreviousIsValue() => previous.Kind switch
    {
        TokenKind.Name => text.AsSpan(previous.Start, previous.End - previous.Start) is not ("AND" or "OR" or "and" or "or"),
        var kind => kind is TokenKind.Number or TokenKind.Hex or TokenKind.String or TokenKind.CloseParen,
    };

    private TokenKind ReadWord()
    {
        var rest = text.AsSpan(at);
        var length = 0;
        while (length < rest.Length && IsWordCharacter(rest[length]))
        {
            length++;
        }

        return Take(TokenKind.Name, length);
    }

    private TokenKind ReadFormat()
    {
        var start = at++;
        var isPrintf = Peek() == '*';
        while (IsWordCharacter(Peek()) || (isPrintf && Peek() is '*' or '.' or '-' or '+' or '#' or ' '))
        {
            at++;
        }

        if (Peek() == '%')
        {
            return Take(TokenKind.Format);
        }

        Malformed(SyntaxErrorKind.MissingToken, start, $"The format {Quoted(start)} lacks its closing '%', as in %H02%value.");
        return TokenKind.Format;
    }

    private void SkipTrivia()
    {
        while (at < text.Length)
        {
            var c = text[at];
            if (c is > ' ' and < '\x7F' and not '/')
            {
                return;
            }

            if (c is '\r' or '\n')
            {
                startsLine = true;
                at++;
            }
            else if (c is ' ' or '\t' or '\f' or '\v'
                || (c == '\uFEFF' && at == 0)
                || (c == ControlZ && !text.AsSpan(at + 1).ContainsAnyExcept("\r\n\t \x1A")))
            {
                at = c == ControlZ ? text.Length : at + 1;
            }
            else if (c == '/' && Peek(1) is '/' or '*')
            {
                ReadComment();
            }
            else if (IsOddSpace(c))
            {
                ReadOddSpaces();
            }
            else
            {
                return;
            }
        }
    }

    private static bool IsOddSpace(char c) => c > 127 && (char.IsWhiteSpace(c) || c is '\u200B' or '\uFEFF');

    private void ReadOddSpaces()
    {
        var start = at;
        while (IsOddSpace(Peek()))
        {
            at++;
        }

        var span = TextSpan.FromBounds(start, at);
        var name = text[start] == '\u00A0' ? "a no-break space" : "an invisible character";

        // Where the author sees one word or one `;;`, a space may not be what was meant.
        var hasNoWidth = !text.AsSpan(span.Start, span.Length).ContainsAnyExcept('\u200B', '\uFEFF');
        var before = start > 0 ? text[start - 1] : ' ';
        var splitsToken = (IsWordCharacter(before) && IsWordCharacter(Peek())) || (before == ';' && Peek() == ';');
        SyntaxRepair repair = hasNoWidth && splitsToken
            ? new("Remove the invisible character", [new(span, "")], IsSafe: false)
            : new("Use an ordinary space", [new(span, new string(' ', span.Length))], IsSafe: true);
        errors.Add(new(
            SyntaxErrorKind.NoBreakSpace,
            span,
            $"This is {name} (U+{(int)text[start]:X4}), which the module may not read as a space. Use an ordinary space.",
            repair));
    }

    private void ReadComment()
    {
        var start = at;
        if (Peek(1) == '/')
        {
            at = LineEnd(at, text.Length);
            comments.Add(new(start, at, TokenKind.LineComment, StartsLine: startsLine));
            return;
        }

        var close = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
        at = close < 0 ? text.Length : close + 2;
        comments.Add(new(start, at, TokenKind.BlockComment, close < 0, startsLine));
        startsLine |= LineEnd(start, at) < at;
        if (close < 0)
        {
            errors.Add(new(SyntaxErrorKind.MissingToken, new(start, 2), "This comment lacks its closing '*/'."));
        }
    }

    private int LineEnd(int from, int atMost) =>
        text.AsSpan(from, atMost - from).IndexOfAny('\r', '\n') is var length and >= 0 ? from + length : atMost;

    private string Quoted(int start) => Wording.Quote(text.AsSpan(start, at - start));

    private void Malformed(SyntaxErrorKind kind, int start, string message, SyntaxRepair? repair = null)
    {
        isMalformed = true;
        errors.Add(new(kind, TextSpan.FromBounds(start, at), message, repair));
    }
}
