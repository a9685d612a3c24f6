namespace Itex.Language.Syntax;

public abstract class ExpressionSyntax : SyntaxNode
{
    private protected ExpressionSyntax(int start, int end)
        : base(start, end)
    {
    }
}

/// <summary>Where a value should be and is not. Its span is empty.</summary>
public sealed class MissingSyntax : ExpressionSyntax
{
    internal MissingSyntax(int position)
        : base(position, position)
    {
    }
}

/// <summary>Any word, even one that starts with a digit: <c>96NC</c> is a fine value, if a bad name.</summary>
public sealed class NameSyntax : ExpressionSyntax
{
    internal NameSyntax(SyntaxToken token, string name)
        : base(token.Start, token.End) => Name = name;

    public string Name { get; }
}

public enum Sign : byte
{
    None,
    Plus,
    Minus,
}

/// <summary>A decimal or hex number, with its sign.</summary>
public sealed class NumberSyntax : ExpressionSyntax
{
    internal NumberSyntax(int start, int end)
        : base(start, end)
    {
    }

    /// <summary>With the sign applied.</summary>
    public required double Value { get; init; }

    /// <summary>As written: in POSN it makes the number relative.</summary>
    public required Sign Sign { get; init; }

    /// <summary>How many hex digits were written, which tells <c>\\RRGGBB</c> from <c>\\AARRGGBB</c>; 0 for a decimal.</summary>
    public required int HexDigits { get; init; }

    /// <summary>Written with a point or an exponent.</summary>
    public required bool IsFloat { get; init; }

    /// <summary>How many digits follow the point; null with no point, or with an exponent.</summary>
    public required int? Decimals { get; init; }

    public bool IsHex => HexDigits > 0;
}

/// <summary>Text in quotes.</summary>
public sealed class StringSyntax : ExpressionSyntax
{
    private string? value;

    internal StringSyntax(SyntaxToken token, string raw, bool isClosed)
        : base(token.Start, token.End)
    {
        Raw = raw;
        IsClosed = isClosed;
    }

    /// <summary>What stands between the quotes.</summary>
    public string Raw { get; }

    public bool IsClosed { get; }

    public Microsoft.CodeAnalysis.Text.TextSpan ContentSpan => new(Span.Start + 1, Raw.Length);

    /// <summary>
    /// The characters that the author means: a byte escape is the character with that code, and a broken escape stays as written.
    /// </summary>
    public string Value => value ??= StringEscapes.Decode(Raw);

    /// <summary>Its escapes, broken ones too, at their places in the file.</summary>
    public ImmutableArray<StringEscape> Escapes => StringEscapes.Find(Raw, Span.Start + 1);
}
