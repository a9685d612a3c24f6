using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Parser
{
    private SettingSyntax ParseSetting(BlockKind block)
    {
        var name = Advance();
        var isAssignment = block != BlockKind.Settings;
        while (isAssignment && !At(TokenKind.Equals) && !At(TokenKind.EndOfFile))
        {
            Advance();
        }

        var target = TextSpan.FromBounds(name.Start, end);
        var equals = Accept(TokenKind.Equals);
        if (equals.IsMissing)
        {
            var wrong = current.Kind is TokenKind.Colon or TokenKind.Operator && !AtSign && !current.StartsLine ? Advance() : default;
            Fail(
                SyntaxErrorKind.MissingToken,
                name.Span,
                $"Expected '=' and a value after {Quoted(name)}.",
                wrong.IsMissing ? null : new("Replace it with '='", [new(wrong.Span, "=")], IsSafe: false));
        }

        var mark = expressions.Count;
        do
        {
            // On a new line, `name =` is the next setting, not this one's value.
            var isAbsent = AtSetting || AtCommand || (equals.IsMissing && current.StartsLine);
            if (isAbsent)
            {
                expressions.Add(MissingValue());
            }
            else
            {
                expressions.Add(isAssignment ? ParseBinary(name) : ParseValue(name));
            }
        }
        while (At(TokenKind.Comma) && !Peek(1).StartsLine && !IsSettingAt(1) && !Advance().IsMissing);

        var values = PopFrom(expressions, mark);
        if (isAssignment)
        {
            ReportAssignment(target, values);
        }

        var terminator = ParseTerminator(block, isOptional: false);
        return new(name.Start, end, values, terminator)
        {
            Name = WordOf(name),
            NameToken = name,
            EqualsToken = equals,
            HasErrors = isBroken
        };
    }

    public static bool IsArithmetic(string symbol) => Precedence(symbol) > ComparisonPrecedence;

    private void ReportAssignment(TextSpan target, ImmutableArray<ExpressionSyntax> values)
    {
        var whole = TextSpan.FromBounds(target.Start, previous.End);
        var (message, repair) = Assignment.Rewrite(text, whole, target, values, isText: _ => false);
        Fail(SyntaxErrorKind.Assignment, whole, message, repair);
    }
}
