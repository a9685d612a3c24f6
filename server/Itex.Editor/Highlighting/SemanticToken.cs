using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Highlighting;

/// <summary>Named as the standard token types that editors' themes know.</summary>
public enum TokenType
{
    Class,
    Property,
    Variable,
    Function,
    Namespace,
    Event,
    Struct,
    Type,
    Macro,
    Interface,
    EnumMember,
    Parameter,
    Keyword,
    String,
    Number,
    Operator,
    Comment,
}

[Flags]
public enum TokenModifiers
{
    None = 0,
    Declaration = 1 << 0,
    Modification = 1 << 1,
    Readonly = 1 << 2,
    DefaultLibrary = 1 << 3,
}

public readonly record struct SemanticToken(TextSpan Span, TokenType Type, TokenModifiers Modifiers = TokenModifiers.None);
