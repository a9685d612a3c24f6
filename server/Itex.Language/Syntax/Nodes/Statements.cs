using Itex.Language.Catalogues;

namespace Itex.Language.Syntax;

public abstract class StatementSyntax : SyntaxNode
{
    private protected StatementSyntax(int start, int end, SyntaxToken terminator)
        : base(start, end) => Terminator = terminator;

    /// <summary><c>;</c>, <c>;;</c>, a comma in an inline block, or missing.</summary>
    public SyntaxToken Terminator { get; }

    public bool Redraws => Terminator.Kind == TokenKind.DoubleSemicolon;
}

/// <summary><c>NAME(arguments) { body };</c>, where all but the name are optional.</summary>
public sealed class CommandSyntax : StatementSyntax
{
    internal CommandSyntax(int start, int end, ImmutableArray<ExpressionSyntax> arguments, BlockSyntax? body, SyntaxToken terminator)
        : base(start, end, terminator)
    {
        Arguments = arguments;
        Body = body;
        AdoptChildren();
    }

    /// <summary>As written; empty where the name is missing.</summary>
    public required string Name { get; init; }

    public required SyntaxToken NameToken { get; init; }

    /// <summary>Null for a command that the catalogue lacks.</summary>
    public required CommandDefinition? Definition { get; init; }

    public required SyntaxToken OpenParen { get; init; }

    public ImmutableArray<ExpressionSyntax> Arguments { get; }

    /// <summary>Where each comma between the arguments stands.</summary>
    public required ImmutableArray<int> Commas { get; init; }

    public required SyntaxToken CloseParen { get; init; }

    public BlockSyntax? Body { get; }

    /// <summary>
    /// Its name or arguments are broken, so further checks would only repeat the error. A missing <c>;</c> does not count.
    /// </summary>
    public required bool HasErrors { get; init; }

    /// <summary>An argument holds an inline block. Most commands have none, which spares a walk through their arguments.</summary>
    internal bool HasInlineBlocks { get; init; }

    public override int ChildCount => Arguments.Length + (Body is null ? 0 : 1);

    /// <summary>Whether this is the command with that catalogue name, such as <c>LOAD</c>.</summary>
    public bool Is(string command) => Definition?.Name == command;

    public override SyntaxNode ChildAt(int index) => index < Arguments.Length ? Arguments[index] : Body!;
}

/// <summary><c>name = value;</c> in a STYLE or SETUP.</summary>
public sealed class SettingSyntax : StatementSyntax
{
    internal SettingSyntax(int start, int end, ImmutableArray<ExpressionSyntax> values, SyntaxToken terminator)
        : base(start, end, terminator)
    {
        Values = values;
        AdoptChildren();
    }

    public required string Name { get; init; }

    public required SyntaxToken NameToken { get; init; }

    public required SyntaxToken EqualsToken { get; init; }

    /// <summary>Never empty. No source forbids a list with commas, so one is accepted.</summary>
    public ImmutableArray<ExpressionSyntax> Values { get; }

    public ExpressionSyntax Value => Values[0];

    /// <inheritdoc cref="CommandSyntax.HasErrors"/>
    public required bool HasErrors { get; init; }

    public override int ChildCount => Values.Length;

    public override SyntaxNode ChildAt(int index) => Values[index];
}

/// <summary>A <c>;</c> or <c>;;</c> on its own.</summary>
public sealed class EmptyStatementSyntax : StatementSyntax
{
    internal EmptyStatementSyntax(SyntaxToken terminator)
        : base(terminator.Start, terminator.End, terminator)
    {
    }
}

/// <summary>Tokens that the parser could make nothing of.</summary>
public sealed class SkippedSyntax : StatementSyntax
{
    internal SkippedSyntax(int start, int end)
        : base(start, end, default)
    {
    }
}
