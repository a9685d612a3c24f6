using Itex.Language.Catalogues;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private readonly List<ExpressionSyntax> expressions = [];
    private readonly List<int> commas = [];

    private ArgumentList ParseArgumentList(SyntaxToken owner, CommandDefinition? definition, BlockKind block)
    {
        var open = Accept(TokenKind.OpenParen);
        if (open.IsMissing)
        {
            var endsInline = At(TokenKind.CloseBracket) || (At(TokenKind.Comma) && !ClosesOnThisLine(1));
            if (definition?.IsBare == true || AtTerminator || (block == BlockKind.Inline && endsInline))
            {
                return ArgumentList.None;
            }

            Fail(SyntaxErrorKind.MissingToken, owner.Span, $"Expected '(' after {Quoted(owner)}.");
            if (current.StartsLine || AtCommand || current.Kind is TokenKind.OpenBrace or TokenKind.CloseBrace)
            {
                return ArgumentList.None;
            }
        }

        var (mark, commaMark) = (expressions.Count, commas.Count);
        var isUnchecked = TakesAnyArguments(definition);
        if (!At(TokenKind.CloseParen))
        {
            do
            {
                // The guide lets POSN's third argument be "left blank".
                if (!(At(TokenKind.CloseParen) && definition?.Name == "POSN" && expressions.Count - mark == 2))
                {
                    expressions.Add(ParseArgument(owner, definition, isUnchecked));
                }
            }
            while (MovesToNextArgument(owner));
        }

        return new(open, PopFrom(expressions, mark), PopFrom(commas, commaMark), Accept(TokenKind.CloseParen));
    }

    private bool MovesToNextArgument(SyntaxToken owner)
    {
        while (!At(TokenKind.CloseParen))
        {
            if (At(TokenKind.Comma))
            {
                commas.Add(Advance().Start);
                return true;
            }

            if (At(TokenKind.Semicolon) && ClosesOnThisLine(1))
            {
                Fail(
                    SyntaxErrorKind.Unexpected,
                    current.Span,
                    "Expected ',' between arguments, but found ';'.",
                    new("Replace it with ','", [new(current.Span, ",")], false));
                commas.Add(Advance().Start);
                return true;
            }

            if (EndsArguments())
            {
                FailMissing(")", $"{Quoted(owner)} lacks its closing ')'.");
                return false;
            }

            if (AtValue || At(TokenKind.OpenBracket))
            {
                FailMissing(",", $"Expected ',' between {Quoted(previous)} and {Quoted(current)}.");
                return true;
            }

            FailUnexpected("',' or ')'");
            Advance();
        }

        return false;
    }

    private bool EndsArguments() =>
        AtTerminator || AtCommand
        || current.Kind is TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.EndOfFile
        || (At(TokenKind.CloseBracket) && brackets.Spare == 0)
        || (current.StartsLine && AtSetting);

    /// <summary>Whether a <c>)</c> follows on this line before any <c>(</c> or bracket does.</summary>
    private bool ClosesOnThisLine(int ahead)
    {
        const int Furthest = 40;
        for (var i = ahead; i < Furthest && !Peek(i).StartsLine; i++)
        {
            if (Peek(i).Kind is TokenKind.OpenParen or TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace)
            {
                return Peek(i).Kind == TokenKind.CloseParen && brackets.Owed == 0;
            }
        }

        return false;
    }

    private static bool MayHaveEmptyArguments(CommandDefinition? definition) =>
        definition is null || definition.Forms[0].Slots is [{ Shape: ArgumentShape.Any }, ..];

    /// <summary>Asked at the first argument, which may name an operation whose arguments are known.</summary>
    private bool TakesAnyArguments(CommandDefinition? definition) => MayHaveEmptyArguments(definition)
        && !(At(TokenKind.String) && definition?.FormOfOperation(SpanOf(current).Trim('"').ToString()) is not null);

    private ExpressionSyntax ParseArgument(SyntaxToken owner, CommandDefinition? definition, bool isUnchecked)
    {
        if (definition?.Name == "IF")
        {
            return ParseConditional(owner, isRequired: true);
        }

        if (current.Kind is TokenKind.Comma or TokenKind.CloseParen && MayHaveEmptyArguments(definition))
        {
            return Missing();
        }

        // Nothing is known about the arguments, so nothing about them can be wrong.
        if (isUnchecked)
        {
            return ParseConditional(owner, isRequired: false);
        }

        var value = ParseValue(owner);
        if (!At(TokenKind.Operator) || value is MissingSyntax or BlockSyntax)
        {
            return value;
        }

        if (SpanOf(current) is ">" && value is NameSyntax or MemberAccessSyntax)
        {
            return new AimSyntax(value, Advance(), ParseValue(owner));
        }

        var symbol = WordOf(current);
        if (Precedence(symbol) <= ComparisonPrecedence)
        {
            return value;
        }

        var isPath = symbol == "/" && value is NameSyntax name && CardPath.Parse(name.Name + "/").Drive != Drive.None;
        if (isPath)
        {
            Fail(SyntaxErrorKind.Unexpected, current.Span, "A path goes in quotes, as in \"SDHC/file.bmp\".");
        }
        else
        {
            var advice = $"Separate arguments with ',', and do sums first with CALC(result, a, b, \"{symbol}\");";
            Fail(SyntaxErrorKind.Arithmetic, current.Span, $"An argument cannot hold '{symbol}'. {advice}");
        }

        return ParseOperators(owner, value, 0);
    }

    private readonly record struct ArgumentList(
        SyntaxToken Open, ImmutableArray<ExpressionSyntax> Arguments, ImmutableArray<int> Commas, SyntaxToken Close)
    {
        public static ArgumentList None => new(default, [], [], default);
    }
}
