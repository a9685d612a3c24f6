namespace Itex.Language.Catalogues;

public sealed class CalcMethod : Entry
{
    /// <summary>Whole argument lists, from the result to the method. Empty where only the method's name is known.</summary>
    public required ImmutableArray<CommandForm> Forms { get; init; }

    /// <summary><c>integer</c>, <c>unsigned</c> (all 32 bits), <c>float</c> or <c>text</c>; null where the operands decide.</summary>
    public string? Gives { get; init; }
}
