using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

public enum SyntaxErrorKind
{
    Unexpected,
    MissingToken,
    MissingSemicolon,
    MissingQuote,
    CurlyQuotes,
    SingleQuotes,
    BackslashQuote,

    /// <summary><c>\FF</c> outside a string. Inside one it is plain text, and no syntax error.</summary>
    SingleBackslash,
    HashColour,
    BadNumber,
    NoBreakSpace,
    Assignment,
    Arithmetic,
    BracedIf,
    SemicolonBeforeBody,

    /// <summary>One of <see cref="Limits"/>.</summary>
    Limit,
}

/// <param name="IsSafe">It involves no guess.</param>
public sealed record SyntaxRepair(string Title, ImmutableArray<TextChange> Changes, bool IsSafe);

public sealed record SyntaxError(SyntaxErrorKind Kind, TextSpan Span, string Message, SyntaxRepair? Repair = null)
{
    /// <summary>It is among the members of a STRUCT, whose syntax no source describes.</summary>
    public bool IsInStruct { get; init; }

    /// <summary>The module may well accept it, and the rest of the tree holds what the author meant.</summary>
    public bool IsWarning => IsInStruct || Kind is SyntaxErrorKind.SemicolonBeforeBody or SyntaxErrorKind.NoBreakSpace;
}
