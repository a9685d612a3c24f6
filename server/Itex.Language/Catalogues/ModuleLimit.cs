namespace Itex.Language.Catalogues;

/// <summary>A limit of the module, not of these tools. <see cref="Entry.Since"/> is the firmware that raised it.</summary>
public sealed class ModuleLimit : Entry
{
    public required int Value { get; init; }

    public int? EarlierValue { get; init; }

    /// <summary>The limit on a firmware; on the newest if none is given.</summary>
    public int On(Firmware? firmware) =>
        firmware is { } target && Since is { } raised && raised.IsNewerThan(target) ? EarlierValue ?? Value : Value;
}
