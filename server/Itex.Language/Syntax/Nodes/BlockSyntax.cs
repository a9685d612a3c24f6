namespace Itex.Language.Syntax;

public enum BlockKind
{
    /// <summary>The whole text.</summary>
    File,

    /// <summary>Commands in braces.</summary>
    Commands,

    /// <summary>Settings in braces.</summary>
    Settings,

    /// <summary>Commands in square brackets, as an argument.</summary>
    Inline,
}

/// <summary>A run of statements. It is an expression because an inline block is an argument.</summary>
public sealed class BlockSyntax : ExpressionSyntax
{
    internal BlockSyntax(
        int start, int end, BlockKind kind, SyntaxToken open, ImmutableArray<StatementSyntax> statements, SyntaxToken close)
        : base(start, end)
    {
        Kind = kind;
        Open = open;
        Statements = statements;
        Close = close;
        AdoptChildren();
    }

    public BlockKind Kind { get; }

    public SyntaxToken Open { get; }

    public ImmutableArray<StatementSyntax> Statements { get; }

    /// <summary>When it is missing, the span runs on to the next token, so that a cursor on a blank line is still inside.</summary>
    public SyntaxToken Close { get; }

    public override int ChildCount => Statements.Length;

    public override SyntaxNode ChildAt(int index) => Statements[index];
}
