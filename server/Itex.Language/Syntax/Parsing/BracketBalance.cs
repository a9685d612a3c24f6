namespace Itex.Language.Syntax.Parsing;

/// <summary>
/// Which brackets of one kind have no partner in the whole text.
/// The parser guesses at a missing bracket only when one is known to be missing, so it never misreads a balanced program.
/// </summary>
internal sealed class BracketBalance
{
    private readonly HashSet<int> unclosed;

    public BracketBalance(List<SyntaxToken> tokens, TokenKind open, TokenKind close)
    {
        var stack = new Stack<int>();
        foreach (ref readonly var token in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(tokens))
        {
            if (token.Kind == open)
            {
                stack.Push(token.Start);
            }
            else if (token.Kind == close && !stack.TryPop(out _))
            {
                Spare++;
            }
        }

        unclosed = [.. stack];
    }

    /// <summary>Closing brackets that nothing opens, and that no guess has used yet.</summary>
    public int Spare { get; set; }

    /// <summary>Closing brackets that the blocks now open still lack.</summary>
    public int Owed { get; set; }

    public bool IsUnclosed(SyntaxToken open) => !open.IsMissing && unclosed.Contains(open.Start);
}
