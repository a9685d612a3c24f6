using Itex.Language.Syntax;

namespace Itex.Testing;

/// <summary>What holds for the tree of any text.</summary>
public static class TreeInvariants
{
    /// <summary>The first invariant that the tree breaks, or null.</summary>
    public static string? FindFault(SyntaxTree tree, string text)
    {
        if (tree.ToFullString() != text)
        {
            return "The tree does not print back.";
        }

        var at = 0;
        foreach (var token in tree.Tokens.Concat(tree.Comments).OrderBy(token => token.Start))
        {
            if (token.Start < at || text[at..token.Start].Any(c => !char.IsWhiteSpace(c) && c is not ('\x1A' or '\uFEFF' or '\u200B')))
            {
                return $"Tokens overlap or leave text out at {at}.";
            }

            at = token.End;
        }

        if (tree.Tokens.SkipLast(1).FirstOrDefault(token => tree.Root.NodeAt(token.Start) == tree.Root) is { IsMissing: false } stray)
        {
            return $"No statement holds the token at {stray.Start}.";
        }

        return tree.Errors.Any(error =>
            error.Span.End > text.Length || (error.Repair?.Changes ?? []).Any(change => change.Span.End > text.Length))
            ? "An error lies outside the text."
            : null;
    }
}
