namespace Itex.Language.Catalogues;

public enum BodyKind
{
    None,

    /// <summary>Commands in braces, as in PAGE and FUNC.</summary>
    Commands,

    /// <summary><c>name = value;</c> lines in braces, as in STYLE and SETUP.</summary>
    Settings,
}

public sealed class CommandDefinition : Entry
{
    public required ImmutableArray<CommandForm> Forms { get; init; }

    public BodyKind Body { get; init; }

    /// <summary>Written without parentheses, as FPROG is.</summary>
    public bool IsBare { get; init; }

    /// <summary>The form that a first argument such as APPEND selects, in any letter case.</summary>
    internal CommandForm? FormOfOperation(string? word) =>
        word is null ? null : Forms.FirstOrDefault(form => word.Equals(form.Operation, StringComparison.OrdinalIgnoreCase));
}

/// <summary>
/// One way to write a command, or the operands of a CALC method. Its name, such as <c>create</c>, is unique in its owner.
/// </summary>
public sealed class CommandForm : Entry
{
    /// <summary>The index of the slot that repeats; -1 if none does.</summary>
    private readonly int repeats;

    public required ImmutableArray<Slot> Slots
    {
        get;
        init
        {
            field = value;
            repeats = RepeatingIndex();
        }
    }

    /// <summary>The word in quotes that selects this form as its first argument, such as APPEND for FILE.</summary>
    public string? Operation => Slots is [{ Shape: ArgumentShape.Any, Choices: [var only] }, ..] ? only.Name : null;

    public bool Accepts(int count) => count < Slots.Length ? Slots[count].IsOptional : count == Slots.Length || repeats >= 0;

    /// <summary>The slot that argument <paramref name="index"/> of <paramref name="count"/> fills; null for one too many.</summary>
    public Slot? SlotAt(int index, int count)
    {
        if (repeats >= 0 && index > repeats)
        {
            index = Math.Max(repeats, index - Math.Max(0, count - Slots.Length));
        }

        return index < Slots.Length ? Slots[index] : null;
    }

    private int RepeatingIndex()
    {
        for (var i = 0; i < Slots.Length; i++)
        {
            if (Slots[i].Repeats)
            {
                return i;
            }
        }

        return -1;
    }
}
