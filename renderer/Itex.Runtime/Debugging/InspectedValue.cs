namespace Itex.Runtime.Debugging;

/// <summary>Something that the debugger shows: a variable or a part of one, a component, a register, or the result of a formula.</summary>
/// <param name="Summary">For a list of values. A text has its quotes, and a pointer names its target.</param>
public sealed record InspectedValue(string Name, string Summary, string? Type = null)
{
    /// <summary>As the program would print it. An array gives its summary.</summary>
    public string Printed { get; init; } = Summary;

    /// <summary>What reads it again, with each index as a number. Null if no name does.</summary>
    public string? Path { get; init; }

    /// <summary>Set for a variable or a part of one.</summary>
    public VariablePart? Variable { get; init; }

    /// <summary>How many rows or elements an array has.</summary>
    public int? Elements { get; init; }

    public bool HasChildren { get; init; }

    public bool IsPointer { get; init; }

    public bool IsWritable { get; init; }
}
