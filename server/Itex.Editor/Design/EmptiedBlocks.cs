using Itex.Editor.Layout;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>Takes out the blocks that the steps of a draft have left with no command. A function stays, since others name it.</summary>
public sealed class EmptiedBlocks(SourceDraft draft)
{
    /// <exception cref="RefusedEditException">A block must stay, as the handler of a key must, and has nothing left to do.</exception>
    public void Remove()
    {
        while (FindNext() is var (owner, block, place))
        {
            var changes = RemovalOf(owner, block) ?? throw new RefusedEditException(
                $"That would leave a block of {owner.Definition!.Name} with no command ({place}). "
                + "Change that line first, and then delete it.");
            draft.Apply(owner.Document, changes);
        }
    }

    private static bool IsEmpty(ExpressionSyntax branch) => branch is BlockSyntax block && !block.Statements.OfType<CommandSyntax>().Any();

    private static bool Redraws(ExpressionSyntax? branch) =>
        branch is BlockSyntax block && block.Statements.Any(statement => statement.Redraws);

    /// <summary>Null if the program would do something else without the block.</summary>
    private static IEnumerable<TextChange>? RemovalOf(BoundCommand owner, BlockSyntax block)
    {
        if (block.Parent is not ConditionalSyntax branches)
        {
            var isIdleLoop = owner.Is("LOOP") && owner.Parent?.Is("PAGE") == true && owner.Declaration?.Symbol?.Uses.Count == 0;
            return isIdleLoop ? CodeRemoval.Of(owner.Document, [owner.Syntax.Span]) : null;
        }

        // Reading a port takes its bytes, and a redraw in one branch also shows what other commands have changed.
        var readsPort = owner.References.Any(name => name.Kinds.HasFlag(EntityKinds.Port));
        var hasNoCommand = IsEmpty(branches.Then) && (branches.Else is null || IsEmpty(branches.Else));
        if (hasNoCommand && !readsPort && Redraws(branches.Then) == Redraws(branches.Else))
        {
            return CodeRemoval.KeepingRedraws(owner.Document, new() { [owner.Syntax] = owner.Syntax.Redraws || Redraws(block) });
        }

        var isIdleElse = block == branches.Else && !Redraws(block);
        return isIdleElse ? CodeRemoval.Replacement(owner.Document, TextSpan.FromBounds(branches.Then.Span.End, block.Span.End), "") : null;
    }

    /// <returns>The place is in the text before the first step, which is what the user sees.</returns>
    private (BoundCommand Owner, BlockSyntax Block, string Place)? FindNext()
    {
        foreach (var (original, changes) in draft.Edits)
        {
            var growth = 0;
            foreach (var change in changes)
            {
                var start = change.Span.Start + growth;
                growth += change.NewText!.Length - change.Span.Length;
                if (draft.Project.DocumentOf(original.Path) is not { } document)
                {
                    continue;
                }

                var block = document.Syntax.Root.NodeAt(start).FirstAncestorOrSelf<BlockSyntax>();
                var isInside = block?.Parent is not null && block.Open.End <= start && start <= block.Close.Start;
                if (!isInside || !IsEmpty(block!))
                {
                    continue;
                }

                var owner = draft.Model.CommandOf(block!.FirstAncestorOrSelf<CommandSyntax>()!)!;
                if (block.Open.Kind == TokenKind.OpenBracket || owner.Is("LOOP"))
                {
                    return (owner, block, $"{original.Path.Name}:{original.Text.Lines.IndexOf(change.Span.Start) + 1}");
                }
            }
        }

        return null;
    }
}
