using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

public enum TokenKind : byte
{
    /// <summary>Absent from the text.</summary>
    None,
    Name,
    Number,

    /// <summary><c>\\FF00</c> or <c>0xFF</c>.</summary>
    Hex,
    String,

    /// <summary><c>%H02%</c>.</summary>
    Format,

    /// <summary>Any IF operator but <c>=</c>, AND and OR; also a sign, and the <c>&gt;</c> that aims a pointer.</summary>
    Operator,
    Equals,
    OpenParen,
    CloseParen,
    OpenBrace,
    CloseBrace,
    OpenBracket,
    CloseBracket,
    Comma,
    Dot,
    Question,
    Colon,
    Semicolon,
    DoubleSemicolon,
    LineComment,
    BlockComment,

    /// <summary>Characters that mean nothing in iTex.</summary>
    Unknown,
    EndOfFile,
}

/// <summary>A word or mark. The default value is a token that is not there.</summary>
/// <param name="IsMalformed">The lexer reported it, and its value cannot be trusted.</param>
/// <param name="StartsLine">No other token is before it on its line.</param>
public readonly record struct SyntaxToken(int Start, int End, TokenKind Kind, bool IsMalformed = false, bool StartsLine = false)
{
    public bool IsMissing => Kind == TokenKind.None;

    public TextSpan Span => new(Start, End - Start);
}
