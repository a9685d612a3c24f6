namespace Itex.Language.Syntax;

/// <summary><c>arr.1.i</c>, <c>stText.col</c>, <c>RS2.baud</c>.</summary>
public sealed class MemberAccessSyntax : ExpressionSyntax
{
    /// <summary>The one member of a page or component.</summary>
    public const string StyleMember = "style";

    internal MemberAccessSyntax(NameSyntax target, ImmutableArray<ExpressionSyntax> members)
        : base(target.Span.Start, members[^1].Span.End)
    {
        Target = target;
        Members = members;
        AdoptChildren();
    }

    public NameSyntax Target { get; }

    /// <summary>What follows each dot: a name, a number, or nothing yet.</summary>
    public ImmutableArray<ExpressionSyntax> Members { get; }

    public bool IsStyleMember => Members is [NameSyntax member] && member.Name.Equals(StyleMember, StringComparison.OrdinalIgnoreCase);

    public override int ChildCount => Members.Length + 1;

    public override SyntaxNode ChildAt(int index) => index == 0 ? Target : Members[index - 1];
}

/// <summary>An expression that wraps one other.</summary>
public abstract class WrapperSyntax : ExpressionSyntax
{
    private protected WrapperSyntax(int start, int end, ExpressionSyntax value)
        : base(start, end)
    {
        Value = value;
        AdoptChildren();
    }

    public ExpressionSyntax Value { get; }

    public sealed override int ChildCount => 1;

    public sealed override SyntaxNode ChildAt(int index) => Value;
}

/// <summary><c>%H02%value</c>.</summary>
public sealed class FormattedSyntax : WrapperSyntax
{
    internal FormattedSyntax(SyntaxToken formatToken, string format, ExpressionSyntax value)
        : base(formatToken.Start, value.Span.End, value)
    {
        FormatToken = formatToken;
        Format = format;
    }

    public SyntaxToken FormatToken { get; }

    /// <summary>What stands between the percent signs.</summary>
    public string Format { get; }
}

/// <summary>A sign before something other than a number. No source shows it, and none forbids it.</summary>
public sealed class SignedSyntax : WrapperSyntax
{
    internal SignedSyntax(int start, Sign sign, ExpressionSyntax value)
        : base(start, value.Span.End, value) => Sign = sign;

    public Sign Sign { get; }
}

/// <summary>Part of a test in parentheses. No source shows it, and none forbids it.</summary>
public sealed class ParenthesizedSyntax : WrapperSyntax
{
    internal ParenthesizedSyntax(int start, int end, ExpressionSyntax value)
        : base(start, end, value)
    {
    }
}

/// <summary><c>pointer&gt;"target"</c>.</summary>
public sealed class AimSyntax : ExpressionSyntax
{
    internal AimSyntax(ExpressionSyntax pointer, SyntaxToken arrow, ExpressionSyntax target)
        : base(pointer.Span.Start, target.Span.End)
    {
        Pointer = pointer;
        Arrow = arrow;
        Target = target;
        AdoptChildren();
    }

    /// <summary>A name, or an element of an array of pointers.</summary>
    public ExpressionSyntax Pointer { get; }

    public SyntaxToken Arrow { get; }

    public ExpressionSyntax Target { get; }

    public override int ChildCount => 2;

    public override SyntaxNode ChildAt(int index) => index == 0 ? Pointer : Target;
}

/// <summary>A test, or two joined by AND or OR.</summary>
public sealed class BinarySyntax : ExpressionSyntax
{
    internal BinarySyntax(ExpressionSyntax left, SyntaxToken operatorToken, string operatorText, ExpressionSyntax right)
        : base(left.Span.Start, right.Span.End)
    {
        Left = left;
        OperatorToken = operatorToken;
        Operator = operatorText;
        Right = right;
        AdoptChildren();
    }

    public ExpressionSyntax Left { get; }

    public SyntaxToken OperatorToken { get; }

    /// <summary>As in the catalogue: <c>==</c>, <c>=-</c>, <c>~&lt;</c>, <c>AND</c>…</summary>
    public string Operator { get; }

    public ExpressionSyntax Right { get; }

    public override int ChildCount => 2;

    public override SyntaxNode ChildAt(int index) => index == 0 ? Left : Right;
}

/// <summary><c>test ? then : else</c>, the argument of IF.</summary>
public sealed class ConditionalSyntax : ExpressionSyntax
{
    internal ConditionalSyntax(
        ExpressionSyntax test, SyntaxToken question, ExpressionSyntax then, SyntaxToken colon, ExpressionSyntax? otherwise)
        : base(test.Span.Start, (otherwise ?? then).Span.End)
    {
        Test = test;
        Question = question;
        Then = then;
        Colon = colon;
        Else = otherwise;
        AdoptChildren();
    }

    public ExpressionSyntax Test { get; }

    public SyntaxToken Question { get; }

    public ExpressionSyntax Then { get; }

    public SyntaxToken Colon { get; }

    public ExpressionSyntax? Else { get; }

    public override int ChildCount => Else is null ? 2 : 3;

    public override SyntaxNode ChildAt(int index) => index switch
    {
        0 => Test,
        1 => Then,
        _ => Else!,
    };
}
