using Itex.Language.Text;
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
            expressions.Add(isAbsent ? MissingValue() : isAssignment ? ParseBinary(name) : ParseValue(name));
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

    private void ReportAssignment(TextSpan target, ImmutableArray<ExpressionSyntax> values)
    {
        string Source(TextSpan span) => text.Substring(span.Start, span.Length);
        var right = values switch
        {
            [BinarySyntax { Left: not BinarySyntax, Right: not BinarySyntax } sum] when Precedence(sum.Operator) > ComparisonPrecedence =>
                $"CALC({Source(target)}, {Source(sum.Left.Span)}, {Source(sum.Right.Span)}, \"{sum.Operator}\")",
            [not (BinarySyntax or MissingSyntax) and var value] => $"LOAD({Source(target)}, {Source(value.Span)})",
            _ => null,
        };
        var whole = TextSpan.FromBounds(target.Start, previous.End);
        Fail(
            SyntaxErrorKind.Assignment,
            whole,
            $"iTex has no '=' outside STYLE and SETUP. Write {Wording.Quote((right ?? $"LOAD({Source(target)}, value)") + ";")}.",
            right is null ? null : new($"Rewrite it with {right[..4]}", [new(whole, right)], IsSafe: false));
    }
}
