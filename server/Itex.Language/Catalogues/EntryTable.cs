using System.Collections;

namespace Itex.Language.Catalogues;

/// <summary>Entries in catalogue order, found by name or alias in any letter case.</summary>
public sealed class EntryTable<T> : IReadOnlyList<T>
    where T : Entry
{
    private readonly T[] entries;
    private readonly Dictionary<string, T> byName = new(StringComparer.OrdinalIgnoreCase);

    public EntryTable(T[] entries)
    {
        this.entries = entries;
        foreach (var entry in entries)
        {
            byName.Add(entry.Name, entry);
            foreach (var alias in entry.Aliases.AddRange(entry.DisputedAliases))
            {
                byName.Add(alias, entry);
            }
        }
    }

    public int Count => entries.Length;

    /// <summary>Every name and alias.</summary>
    public IEnumerable<string> Spellings => byName.Keys;

    public T this[int index] => entries[index];

    public T? Find(string name) => byName.TryGetValue(name, out var entry) ? entry : null;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)entries).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => entries.GetEnumerator();
}
