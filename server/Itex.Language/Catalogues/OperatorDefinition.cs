namespace Itex.Language.Catalogues;

public enum OperandKind
{
    /// <summary>Numbers or text.</summary>
    Values,

    Numbers,

    /// <summary>The length of a text, against a text or a number.</summary>
    Lengths,

    /// <summary>Whole tests, which the operator joins.</summary>
    Tests,
}

/// <summary>An operator of IF.</summary>
public sealed class OperatorDefinition : Entry
{
    public required OperandKind Operands { get; init; }
}
