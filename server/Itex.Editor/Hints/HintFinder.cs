using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace Itex.Editor.Hints;

public enum HintKind
{
    /// <summary>The name of the argument that follows.</summary>
    Argument,

    /// <summary>Where a relative POSN leaves the cursor.</summary>
    Position,
}

public sealed record Hint(int Position, string Label, HintKind Kind);

public static class HintFinder
{
    /// <summary>The hints in a range, in text order.</summary>
    public static IReadOnlyList<Hint> Find(Caret caret, TextSpan range)
    {
        var hints = new List<Hint>();
        Visit(caret, caret.Syntax.Root, range, hints);
        return [.. hints.Where(hint => range.IntersectsWith(hint.Position)).OrderBy(hint => hint.Position)];
    }

    private static void Visit(Caret caret, SyntaxNode node, TextSpan range, List<Hint> hints)
    {
        if (node is BlockSyntax block)
        {
            hints.AddRange(PositionsIn(block));
        }
        else if (node is CommandSyntax syntax && caret.Model.CommandOf(syntax) is { IsUncertain: false } command)
        {
            hints.AddRange(ArgumentsOf(command));
        }

        for (var i = 0; i < node.ChildCount; i++)
        {
            if (node.ChildAt(i) is var child && child.Span.IntersectsWith(range))
            {
                Visit(caret, child, range, hints);
            }
        }
    }

    private static IEnumerable<Hint> ArgumentsOf(BoundCommand command) =>
        from argument in command.Syntax.Arguments.Index()
        let slot = command.SlotAt(argument.Index)
        where slot is { Repeats: false } && NeedsName(command, slot, argument.Item)
        select new Hint(argument.Item.Span.Start, $"{slot.Name}:", HintKind.Argument);

    // A new name, a style, a path and a lone handler speak for themselves, and so do CALC's a and b.
    private static bool NeedsName(BoundCommand command, Slot slot, ExpressionSyntax argument) =>
        !(argument is NameSyntax name && name.Name.Equals(slot.Name, StringComparison.OrdinalIgnoreCase))
        && slot.Shape switch
        {
            ArgumentShape.Number => true,
            ArgumentShape.Value => command.Method is null ? argument is NumberSyntax : slot.Name.Length > 1,
            ArgumentShape.Handler => command.Form!.Slots.Count(other => other.Shape == ArgumentShape.Handler) > 1,
            _ => false,
        };

    /// <summary>Follows the cursor through one block, from where the text first fixes it to where the text no longer says.</summary>
    private static IEnumerable<Hint> PositionsIn(BlockSyntax block)
    {
        (double? X, double? Y) cursor = default;
        foreach (var command in block.Statements.OfType<CommandSyntax>())
        {
            if (command.Is("POSN") && command is { HasErrors: false, Arguments: [var x, var y] })
            {
                cursor = (Move(cursor.X, x), Move(cursor.Y, y));
                if (cursor is ({ } left, { } top) && command.Arguments.Any(argument => argument is NumberSyntax { Sign: not Sign.None }))
                {
                    yield return new(command.Span.End, Invariant($"→ {left}, {top}"), HintKind.Position);
                }
            }
            else if (cursor != default && MayMoveCursor(command))
            {
                cursor = default;
            }
        }
    }

    private static double? Move(double? from, ExpressionSyntax to) => to switch
    {
        NumberSyntax { IsFloat: false, Sign: Sign.None } absolute => absolute.Value,
        NumberSyntax { IsFloat: false } relative => from + relative.Value,
        _ => null,
    };

    private static bool MayMoveCursor(CommandSyntax command) =>
        command.Definition?.Name is not ("KEY" or "INT" or "FUNC")
        && command.DescendantsAndSelf().Any(node => node switch
        {
            CommandSyntax inner => inner.Definition?.Name is null or "POSN" or "RUN" or "INC" or "PAGE",
            ConditionalSyntax branches => branches.Then is not BlockSyntax || branches.Else is not (null or BlockSyntax),
            _ => false,
        });
}
