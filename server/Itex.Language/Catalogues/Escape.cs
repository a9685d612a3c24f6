namespace Itex.Language.Catalogues;

public enum EscapeKind
{
    /// <summary>A code that is not drawn: password, cursor, line break…</summary>
    Control,

    /// <summary>A character that is drawn.</summary>
    Character,

    /// <summary>The start of an escape, which hex digits follow.</summary>
    Prefix,
}

/// <summary>An escape with a name, such as <c>degree</c>.</summary>
public sealed class Escape : Entry
{
    public required EscapeKind Kind { get; init; }

    /// <summary>As written in source, with both backslashes: <c>\\B0</c>.</summary>
    public required string Code { get; init; }

    /// <summary>The character that it stands for, if it is one.</summary>
    public string? Character { get; init; }
}
