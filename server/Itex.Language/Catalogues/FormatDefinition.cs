namespace Itex.Language.Catalogues;

/// <summary>A <c>%format%</c>, or a letter of a clock format. Letter case matters in the spec, so the name is a word.</summary>
public sealed class FormatDefinition : Entry
{
    /// <summary>What stands between the per cent signs, before any digit.</summary>
    public required string Spec { get; init; }

    public string? Example { get; init; }

    /// <summary>A digit from 1 to this may follow the spec; 0 if none may.</summary>
    public int MaxDigit { get; init; }

    public bool NeedsDigit { get; init; }

    /// <summary>Any text may follow the spec.</summary>
    public bool IsPrefix { get; init; }

    public bool Matches(string spec) => spec.StartsWith(Spec, StringComparison.Ordinal) && spec.AsSpan(Spec.Length) switch
    {
        [] => !NeedsDigit && !IsPrefix,
        [var digit] when digit >= '1' && digit <= '0' + MaxDigit => true,
        _ => IsPrefix,
    };
}
