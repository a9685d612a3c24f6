namespace Itex.Language.Catalogues;

/// <summary>A name that the module supplies: a port, register, interrupt source, font, style…</summary>
public sealed class BuiltIn : Entry
{
    public required EntityKinds Kinds { get; init; }

    /// <summary>For a built-in style, its parameter values as they would be written in source (<c>type</c> is <c>U8</c>…).</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>For one of a numbered series, the series: <c>TIMER</c> for TIMER7, <c>K</c> for K05.</summary>
    public string? Family { get; init; }

    /// <summary>Its number in the series.</summary>
    public int Number { get; init; }

    /// <summary>For a receive interrupt, its port: <c>RS2</c> for RS2RXC.</summary>
    public string? Port { get; init; }

    /// <summary>The setup whose parameters follow a dot, where that has another name: <c>ADC</c> for ADC1.</summary>
    public string? Setup { get; init; }

    /// <summary>A register that LOAD cannot write, or a data style that makes constants.</summary>
    public bool IsReadOnly { get; init; }
}
