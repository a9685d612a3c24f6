namespace Itex.Language.Files;

/// <summary>A folder's entries in a fixed order, found as a FAT card finds them: in any letter case.</summary>
public sealed class FolderListing
{
    private readonly Dictionary<string, FolderEntry> exact = [];
    private readonly Dictionary<string, FolderEntry> anyCase = new(StringComparer.OrdinalIgnoreCase);

    internal FolderListing(IEnumerable<FolderEntry> entries)
    {
        var list = new List<FolderEntry>();
        foreach (var entry in entries)
        {
            if (exact.TryAdd(entry.Name, entry))
            {
                list.Add(entry);
            }
        }

        list.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        list.ForEach(entry => anyCase.TryAdd(entry.Name, entry));
        Entries = list;
    }

    public IReadOnlyList<FolderEntry> Entries { get; }

    /// <summary>Where two names differ only in case, the exact one wins.</summary>
    public FolderEntry? Find(string name) => exact.TryGetValue(name, out var entry) || anyCase.TryGetValue(name, out entry) ? entry : null;

    internal bool HasSameEntries(IReadOnlyList<FolderEntry> others) =>
        others.Count == Entries.Count && others.All(other => exact.GetValueOrDefault(other.Name) == other);
}
