namespace Itex.Language.Catalogues;

/// <summary>How an argument is written. A variable or pointer may stand in for any number or name.</summary>
public enum ArgumentShape
{
    /// <summary>The name that the command defines; the slot's kinds say as what.</summary>
    NewName,

    /// <summary><c>p&gt;"target"</c> that defines the pointer.</summary>
    NewPointer,

    /// <summary><c>p&gt;"target"</c> for a pointer that exists.</summary>
    Aim,

    /// <summary>The name of something of the slot's kinds.</summary>
    Name,

    /// <summary>Something of the slot's kinds that the command writes to, perhaps through dots.</summary>
    Target,

    /// <summary>A name that need not exist, as EXISTS takes.</summary>
    Probe,

    Number,

    /// <summary>A number, text or name of the slot's kinds, perhaps with a format.</summary>
    Value,

    /// <summary>A quoted file path, or a name of the slot's kinds.</summary>
    Path,

    /// <summary>A function's name or an inline block.</summary>
    Handler,

    /// <summary><c>test ? then : else</c>.</summary>
    Condition,

    /// <summary>A CALC method in quotes.</summary>
    Method,

    /// <summary>A style type such as Text, or a style to inherit from.</summary>
    StyleBase,

    /// <summary>Not checked.</summary>
    Any,
}

/// <summary>One positional argument of a form.</summary>
public sealed class Slot : Entry
{
    public required ArgumentShape Shape { get; init; }

    /// <summary>The kinds that a name here may have; for a defining slot, the kind that it gets.</summary>
    public EntityKinds Kinds { get; init; }

    /// <summary>The argument list may end just before this slot.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The argument may be left out between its commas.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>Takes one or more arguments. A form has at most one such slot.</summary>
    public bool Repeats { get; init; }

    public NumberRange? Range { get; init; }

    /// <summary>The known words for a quoted operand, such as a checksum's type. An open list.</summary>
    public ImmutableArray<Choice> Choices { get; init; } = [];
}
