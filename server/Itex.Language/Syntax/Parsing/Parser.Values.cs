using System.Text;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private bool AtSign => At(TokenKind.Operator) && SpanOf(current) is "+" or "-";

    private bool AtValue =>
        current.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Hex or TokenKind.String or TokenKind.Format || AtSign;

    private ExpressionSyntax ParseValue(SyntaxToken owner)
    {
        if (At(TokenKind.OpenBracket))
        {
            return ParseBlock(BlockKind.Inline, owner);
        }

        if (!At(TokenKind.Format))
        {
            return AtCommand ? ParseUnbracketed(owner) : ParseSigned();
        }

        var format = Advance();
        return new FormattedSyntax(format, SpanOf(format).Trim('%').ToString(), ParseSigned());
    }

    private ExpressionSyntax ParseSigned()
    {
        if (!AtSign)
        {
            return ParsePlain();
        }

        var start = current.Start;
        var sign = text[Advance().Start] == '-' ? Sign.Minus : Sign.Plus;
        return current.Kind is TokenKind.Number or TokenKind.Hex ? ParseNumber(start, sign) : new SignedSyntax(start, sign, ParsePlain());
    }

    private ExpressionSyntax ParsePlain() => current.Kind switch
    {
        TokenKind.Name when !AtCommand => ParseName(),
        TokenKind.Number or TokenKind.Hex => ParseNumber(current.Start, Sign.None),
        TokenKind.String => ParseString(),
        _ => MissingValue(),
    };

    private NumberSyntax ParseNumber(int start, Sign sign)
    {
        var token = Advance();
        var (value, hexDigits, isFloat) = Lexer.ValueOf(token.Kind, SpanOf(token));
        return new(start, token.End)
        {
            Value = sign == Sign.Minus ? 0 - value : value,
            Sign = sign,
            HexDigits = hexDigits,
            IsFloat = isFloat,
            Decimals = isFloat && !SpanOf(token).ContainsAny('e', 'E') ? token.Span.Length - SpanOf(token).IndexOf('.') - 1 : null,
        };
    }

    private StringSyntax ParseString()
    {
        var token = Advance();
        var source = SpanOf(token);
        var isClosed = source.Length > 1 && Lexer.IsQuote(source[^1]);
        var quoted = new StringSyntax(token, (isClosed ? source[1..^1] : source[1..]).ToString(), isClosed);
        if (!token.IsMalformed && (source.Contains('\\') || !Ascii.IsValid(source)))
        {
            UnusualTexts.Add(quoted);
        }

        return quoted;
    }

    private ExpressionSyntax ParseName()
    {
        var token = Advance();
        var name = new NameSyntax(token, WordOf(token));
        var mark = expressions.Count;
        while (!Accept(TokenKind.Dot).IsMissing)
        {
            if (current.StartsLine || current.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.Hex))
            {
                FailUnexpected("an index or a parameter after '.'");
                expressions.Add(Missing());
                break;
            }

            expressions.Add(At(TokenKind.Name) ? new NameSyntax(current, WordOf(Advance())) : ParseNumber(current.Start, Sign.None));
        }

        return expressions.Count == mark ? name : new MemberAccessSyntax(name, PopFrom(expressions, mark));
    }

    /// <summary>A command where a value should be: an inline block without its <c>[</c>, or the statement after a half-typed one.</summary>
    private ExpressionSyntax ParseUnbracketed(SyntaxToken owner)
    {
        if (brackets.Spare > 0)
        {
            FailMissing("[", $"Expected '[' before {Quoted(current)}, to open the inline block.");
            return ParseBlock(BlockKind.Inline, owner);
        }

        if (current.StartsLine)
        {
            return MissingValue();
        }

        var name = current;
        Fail(
            SyntaxErrorKind.Unexpected,
            name.Span,
            $"{Quoted(name)} cannot be called here. Name a function without '()', or put commands in [ ].");
        Advance();
        for (var open = 0; !AtTerminator && !current.StartsLine;)
        {
            open += current.Kind switch
            {
                TokenKind.OpenParen => 1,
                TokenKind.CloseParen => -1,
                _ => 0,
            };
            Advance();
            if (open == 0)
            {
                break;
            }
        }

        return new NameSyntax(name, WordOf(name));
    }

    private MissingSyntax MissingValue()
    {
        FailUnexpected("a value");
        return Missing();
    }

    private MissingSyntax Missing() => new(end);
}
