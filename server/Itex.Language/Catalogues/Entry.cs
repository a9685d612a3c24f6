namespace Itex.Language.Catalogues;

public enum Evidence
{
    /// <summary>Stated by the vendor.</summary>
    Documented,

    /// <summary>No source at hand confirms it, so breaking it is a warning at most.</summary>
    Inferred,
}

/// <summary>What every fact in the catalogue carries.</summary>
public abstract class Entry
{
    public required string Name { get; init; }

    public required string Description { get; init; }

    public Evidence Evidence { get; internal set; }

    /// <summary>The firmware that brought it, where that is known.</summary>
    public Firmware? Since { get; internal set; }

    /// <summary>Other accepted spellings.</summary>
    public ImmutableArray<string> Aliases { get; internal set; } = [];

    /// <summary>Spellings that only one source has. They are found, but never offered.</summary>
    internal ImmutableArray<string> DisputedAliases { get; set; } = [];

    /// <summary>False for what the simulator skips with a note.</summary>
    public bool IsSimulated { get; internal set; } = true;

    /// <summary>False for what the vendor marks as not implemented on the module.</summary>
    public bool IsImplemented { get; internal set; } = true;

    public override string ToString() => Name;
}
