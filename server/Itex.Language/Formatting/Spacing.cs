using Itex.Language.Suppression;
using Itex.Language.Syntax;

namespace Itex.Language.Formatting;

/// <summary>The style: what stands between two neighbours, given what the tree says of them.</summary>
internal sealed class Spacing
{
    private readonly HashSet<int> spacedOperators = [];
    private readonly HashSet<int> tallBraces = [];
    private readonly HashSet<int> statementStarts = [];

    public Spacing(SyntaxTree tree)
    {
        // A suppression comment covers one line, so splitting that line would bring findings back.
        var suppressedLines = SuppressionComment.In(tree).Select(comment => comment.Line).ToHashSet();
        foreach (var node in tree.Root.DescendantsAndSelf())
        {
            switch (node)
            {
                case StatementSyntax:
                    statementStarts.Add(node.Span.Start);
                    break;
                case BinarySyntax { Operator: not "=-" } test:
                    spacedOperators.Add(test.OperatorToken.Start);
                    break;
                case AimSyntax aim:
                    spacedOperators.Add(aim.Arrow.Start);
                    break;
                case BlockSyntax { Kind: BlockKind.Commands or BlockKind.Settings, Open.IsMissing: false, Close.IsMissing: false } body
                    when tree.Text.Lines.IndexOf(body.Open.Start) != tree.Text.Lines.IndexOf(body.Close.Start):
                    AddTallBrace(body.Open);
                    AddTallBrace(body.Close);
                    break;
            }
        }

        void AddTallBrace(SyntaxToken brace)
        {
            if (!suppressedLines.Contains(tree.Text.Lines.IndexOf(brace.Start)))
            {
                tallBraces.Add(brace.Start);
            }
        }
    }

    public static bool IsComment(SyntaxToken token) => token.Kind is TokenKind.LineComment or TokenKind.BlockComment;

    public static bool Opens(SyntaxToken token) => token.Kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.OpenBrace;

    public static bool Closes(SyntaxToken token) => token.Kind is TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace;

    public bool StartsStatement(SyntaxToken token) => statementStarts.Contains(token.Start);

    /// <summary>How many line ends go where the author wrote <paramref name="written"/>. Lines are never joined.</summary>
    public int Breaks(SyntaxToken left, SyntaxToken right, int written)
    {
        if (left.IsMissing)
        {
            return 0;
        }

        if (right.Kind == TokenKind.EndOfFile)
        {
            return 1;
        }

        if (written > 0)
        {
            return Opens(left) || Closes(right) || right.Kind == TokenKind.OpenBrace ? 1 : Math.Min(written, 2);
        }

        // The braces of a body that spans lines stand alone, but for a comment or the closing one's semicolon.
        var clings = IsComment(right) || (left.Kind == TokenKind.CloseBrace && IsSemicolon(right));
        return tallBraces.Contains(right.Start) || (tallBraces.Contains(left.Start) && !clings) ? 1 : 0;
    }

    /// <summary>Whether a space goes between neighbours on one line.</summary>
    public bool HasSpace(SyntaxToken left, SyntaxToken right)
    {
        if (IsComment(left) || IsComment(right))
        {
            return true;
        }

        // Closed up, `; ;` would become a redraw.
        if (IsSemicolon(right) || right.Kind == TokenKind.Comma)
        {
            return IsSemicolon(left) && IsSemicolon(right);
        }

        return (left.Kind, right.Kind) switch
        {
            (_, TokenKind.CloseParen or TokenKind.CloseBracket) or (TokenKind.OpenBrace, TokenKind.CloseBrace) => false,
            (TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.Format or TokenKind.Dot, _) or (_, TokenKind.Dot) => false,
            (TokenKind.Operator, _) or (TokenKind.Name, TokenKind.OpenParen) => spacedOperators.Contains(left.Start),
            _ => true,
        };
    }

    private static bool IsSemicolon(SyntaxToken token) => token.Kind is TokenKind.Semicolon or TokenKind.DoubleSemicolon;
}
