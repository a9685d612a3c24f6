using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Modules;

/// <summary>Some questions ask about one edge of a fact, such as a divisor of zero, which many commands can never reach.</summary>
internal static class EdgeQuestions
{
    private static readonly Dictionary<string, Func<BoundCommand, bool>> Reaches = new()
    {
        ["calc-divide-by-zero"] = command => command.Argument("b") is not NumberSyntax { Value: not 0 },
        ["calc-remainder-negative"] = ReadsNegativeNumber,
        ["drop-fraction-negative"] = ReadsNegativeNumber,
        ["wrap-below"] = command => command.Method?.Name == "-" || ReadsNegativeNumber(command),
        ["wrap-signed"] = command => ReliedFacts.TypeWritten(command) is ['S', ..],
    };

    /// <summary>For a command that relies on the question's fact.</summary>
    public static bool CanMatter(Question question, BoundCommand command) =>
        !Reaches.TryGetValue(question.Name, out var reaches) || reaches(command);

    private static bool ReadsNegativeNumber(BoundCommand command)
    {
        var operands = command.Syntax.Arguments.Skip(1).SkipLast(command.Method is null ? 0 : 1);
        return !operands.All(operand => IsNeverNegative(command, operand));
    }

    private static bool IsNeverNegative(BoundCommand command, SyntaxNode operand) => operand switch
    {
        NumberSyntax number => number.Value >= 0,
        NameSyntax name => command.ReferenceOf(name)?.Symbol?.Style?.Word("type") is ['U', ..],
        _ => false,
    };
}
