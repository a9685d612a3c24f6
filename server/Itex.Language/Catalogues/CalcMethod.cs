namespace Itex.Language.Catalogues;

public sealed class CalcMethod : Entry
{
    /// <summary>Whole argument lists, from the result to the method. Empty where only the method's name is known.</summary>
    public required ImmutableArray<CommandForm> Forms { get; init; }
}
