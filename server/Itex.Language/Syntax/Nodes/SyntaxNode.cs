using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

/// <summary>A part of the tree. Its children lie inside its span, in order; the text between them is its own marks and trivia.</summary>
public abstract class SyntaxNode
{
    private protected SyntaxNode(int start, int end) => Span = new(start, end - start);

    /// <summary>From its first token to its last, without the trivia around them.</summary>
    public TextSpan Span { get; }

    public SyntaxNode? Parent { get; private set; }

    public virtual int ChildCount => 0;

    public virtual SyntaxNode ChildAt(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>This node and all below it, in text order.</summary>
    public IEnumerable<SyntaxNode> DescendantsAndSelf()
    {
        var pending = new Stack<SyntaxNode>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (var i = node.ChildCount - 1; i >= 0; i--)
            {
                pending.Push(node.ChildAt(i));
            }
        }
    }

    public IEnumerable<SyntaxNode> AncestorsAndSelf()
    {
        for (var node = this; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    public T? FirstAncestorOrSelf<T>()
        where T : SyntaxNode
    {
        var node = this;
        while (node is not (null or T))
        {
            node = node.Parent;
        }

        return (T?)node;
    }

    /// <summary>The deepest node that holds a position or ends at it.</summary>
    public SyntaxNode NodeAt(int position)
    {
        var low = 0;
        var high = ChildCount;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (ChildAt(middle).Span.Start <= position)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low > 0 && ChildAt(low - 1) is var child && position <= child.Span.End ? child.NodeAt(position) : this;
    }

    private protected void AdoptChildren()
    {
        for (var i = ChildCount - 1; i >= 0; i--)
        {
            ChildAt(i).Parent = this;
        }
    }
}
