namespace Itex.Language.Catalogues;

/// <summary>A display module, named as in <c>itex.json</c>: TU480, TU800…</summary>
public sealed class ModuleDefinition : Entry
{
    public required int Width { get; init; }

    public required int Height { get; init; }

    /// <summary>The file names that it starts from, the usual one first.</summary>
    public required ImmutableArray<string> MainFiles { get; init; }
}
