using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

/// <summary>Says how to write <c>a = b + c</c> in iTex.</summary>
internal static class Assignment
{
    /// <param name="isText">Whether a name holds text, which makes <c>+</c> a join.</param>
    public static (string Message, SyntaxRepair? Repair) Rewrite(
        string text, TextSpan whole, TextSpan target, ImmutableArray<ExpressionSyntax> values, Func<string, bool> isText)
    {
        string Source(TextSpan span) => text.Substring(span.Start, span.Length).TrimEnd();
        var right = values switch
        {
            [not MissingSyntax and var value] when TermsOf(value) is var terms && terms.TrueForAll(term => term is not BinarySyntax)
                && (terms.Count == 1 || terms.Exists(term => term is StringSyntax || (term is NameSyntax name && isText(name.Name)))) =>
                $"LOAD({Source(target)}, {string.Join(", ", terms.Select(term => Source(term.Span)))})",
            [BinarySyntax { Left: not BinarySyntax, Right: not BinarySyntax } sum] when Parsing.Parser.IsArithmetic(sum.Operator) =>
                $"CALC({Source(target)}, {Source(sum.Left.Span)}, {Source(sum.Right.Span)}, \"{sum.Operator}\")",
            _ => null,
        };
        return (
            $"iTex has no '=' outside STYLE and SETUP. Write {Wording.Quote((right ?? $"LOAD({Source(target)}, value)") + ";")}.",
            right is null ? null : new($"Rewrite it with {right[..4]}", [new(whole, right)], IsSafe: false));
    }

    private static List<ExpressionSyntax> TermsOf(ExpressionSyntax value) =>
        value is BinarySyntax { Operator: "+" } sum ? [.. TermsOf(sum.Left), sum.Right] : [value];
}
