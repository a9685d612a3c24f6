using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Places;

/// <summary>What belongs at a position, whether or not it is typed yet: a statement, an argument or a setting's value.</summary>
internal abstract record Place
{
    /// <summary>Starts from the token before, since a half-typed command ends at its last token and not at the caret.</summary>
    public static Place At(Caret caret, int position)
    {
        var index = caret.Syntax.TokenIndexBefore(position);
        var before = index < 0 ? default : caret.Syntax.Tokens[index];
        foreach (var node in caret.Syntax.Root.NodeAt(before.Start).AncestorsAndSelf())
        {
            switch (node)
            {
                case BlockSyntax { Kind: not BlockKind.File } block when position > block.Span.Start && IsBefore(block.Close, position):
                    return new StatementPlace(block, OwnerOf(caret, block));
                case CommandSyntax command when HoldsInArguments(command, position):
                    // The members of a STRUCT are not bound.
                    return caret.Model.CommandOf(command) is { } bound
                        ? ArgumentPlace.In(caret.Model, bound, position)
                        : new UnknownPlace();
                case SettingSyntax setting when HoldsInValue(caret, setting, before, position):
                    return OwnerOf(caret, setting)?.Settings.FirstOrDefault(known => known.Syntax == setting) is { } found
                        ? new ValuePlace(found)
                        : new UnknownPlace();
            }
        }

        return new StatementPlace(caret.Syntax.Root, null);
    }

    private static BoundCommand? OwnerOf(Caret caret, SyntaxNode node) =>
        node.FirstAncestorOrSelf<CommandSyntax>() is { } owner ? caret.Model.CommandOf(owner) : null;

    private static bool IsBefore(SyntaxToken end, int position) => end.IsMissing || position <= end.Start;

    private static bool HoldsInArguments(CommandSyntax command, int position) =>
        !command.OpenParen.IsMissing
        && position >= command.OpenParen.End
        && IsBefore(command.CloseParen, position)
        && IsBefore(command.Terminator, position)
        && position <= (command.Body?.Span.Start ?? position);

    private static bool HoldsInValue(Caret caret, SettingSyntax setting, SyntaxToken before, int position) =>
        !setting.EqualsToken.IsMissing
        && position >= setting.EqualsToken.End
        && IsBefore(setting.Terminator, position)
        && (before == setting.EqualsToken || caret.Document.LineOf(before.Start) == caret.Document.LineOf(position));
}

internal sealed record UnknownPlace : Place;

/// <param name="Owner">The command whose body or inline block this is; null at the top level.</param>
internal sealed record StatementPlace(BlockSyntax Block, BoundCommand? Owner) : Place;

internal sealed record ValuePlace(BoundSetting Setting) : Place;
