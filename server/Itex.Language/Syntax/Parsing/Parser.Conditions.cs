namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private const int ComparisonPrecedence = 5;

    // The sources show one operator to a test, and AND above OR. The rest of this order is C's, for tests that hold more.
    private static int Precedence(string symbol) => symbol switch
    {
        "OR" => 1,
        "AND" => 2,
        "||" => 3,
        "&&" => 4,
        "|" or "^" or "&" => 6,
        "+" or "-" => 7,
        "*" or "/" or "%" => 8,
        _ => ComparisonPrecedence,
    };

    private ExpressionSyntax ParseConditional(SyntaxToken owner, bool isRequired)
    {
        var test = ParseBinary(owner);
        var question = Accept(TokenKind.Question);
        if (question.IsMissing)
        {
            if (!isRequired)
            {
                return test;
            }

            var isBraced = At(TokenKind.CloseParen) && (Peek(1).Kind == TokenKind.OpenBrace || IsCommandAt(1));
            Fail(
                isBraced ? SyntaxErrorKind.BracedIf : SyntaxErrorKind.MissingToken,
                isBraced ? owner.Span : previous.Span,
                isBraced ? "IF holds its branches inside its parentheses: IF(a == b ? [ commands ] : [ commands ]);"
                    : $"Expected an operator or '?' after {Quoted(previous)}, as in IF(a == b ? then : else);");
            if (!At(TokenKind.OpenBracket) && (!At(TokenKind.Name) || current.StartsLine))
            {
                return new ConditionalSyntax(test, question, Missing(), default, null);
            }
        }

        var then = ParseValue(owner);
        var colon = Accept(TokenKind.Colon);
        var lacksColon = colon.IsMissing && (At(TokenKind.OpenBracket) || (At(TokenKind.Name) && !AtCommand && !current.StartsLine));
        if (lacksColon)
        {
            FailMissing(":", $"Expected ':' between the branches, before {Quoted(current)}.");
        }

        return new ConditionalSyntax(test, question, then, colon, colon.IsMissing && !lacksColon ? null : ParseValue(owner));
    }

    private ExpressionSyntax ParseBinary(SyntaxToken owner) => ParseOperators(owner, ParseOperand(owner), 0);

    private ExpressionSyntax ParseOperators(SyntaxToken owner, ExpressionSyntax left, int above)
    {
        var outerDepth = depth;
        while (OperatorAtHand() is { } symbol && Precedence(symbol) > above)
        {
            var token = Advance();
            Deepen();
            left = new BinarySyntax(left, token, symbol, ParseOperators(owner, ParseOperand(owner), Precedence(symbol)));
        }

        depth = outerDepth;
        return left;
    }

    private string? OperatorAtHand() => current.Kind switch
    {
        TokenKind.Operator or TokenKind.Equals => WordOf(current),
        TokenKind.Name when SpanOf(current).Equals("AND", StringComparison.OrdinalIgnoreCase) => "AND",
        TokenKind.Name when SpanOf(current).Equals("OR", StringComparison.OrdinalIgnoreCase) => "OR",
        _ => null,
    };

    private ExpressionSyntax ParseOperand(SyntaxToken owner)
    {
        if (!At(TokenKind.OpenParen))
        {
            return ParseValue(owner);
        }

        var open = Advance();
        Deepen();
        var inner = ParseBinary(owner);
        depth--;
        if (Accept(TokenKind.CloseParen).IsMissing)
        {
            FailMissing(")", "A '(' in this test lacks its ')'.");
        }

        return new ParenthesizedSyntax(open.Start, end, inner);
    }
}
