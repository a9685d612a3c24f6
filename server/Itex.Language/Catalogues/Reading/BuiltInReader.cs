using System.Collections.Concurrent;
using System.Globalization;

namespace Itex.Language.Catalogues.Reading;

/// <summary>Expands numbered series and the suffixes of data styles.</summary>
internal sealed class BuiltInReader
{
    private const string FloatFamily = "FLT";

    private readonly CatalogueNode[] suffixes;
    private readonly CatalogueNode floats;
    private readonly ConcurrentDictionary<string, BuiltIn> unlisted = new(StringComparer.OrdinalIgnoreCase);

    public BuiltInReader()
    {
        var root = CatalogueNode.Open("built-ins");
        suffixes = root.Each("dataSuffixes", node => node);
        var entries = new List<BuiltIn>();
        foreach (var node in root.Each("builtIns", node => node))
        {
            if (node.Child("series") is not { } series)
            {
                entries.Add(Read(node, number: null));
                continue;
            }

            floats = node.Name == FloatFamily ? node : floats;
            for (var number = series.Integer("from"); number <= series.Integer("to"); number++)
            {
                entries.Add(Read(node, number));
            }
        }

        var dataStyles = entries.FindAll(entry => entry.Kinds == EntityKinds.DataStyle);
        foreach (var suffix in suffixes)
        {
            if (suffix.Evidence == Evidence.Documented)
            {
                entries.AddRange(dataStyles.ConvertAll(style => WithSuffix(style, suffix)));
            }
        }

        Table = new([.. entries]);
    }

    public EntryTable<BuiltIn> Table { get; }

    public BuiltIn? Find(string name)
    {
        // The longest unlisted name is FLTnn and a suffix; the bound also keeps the cache small.
        var listed = Table.Find(name);
        if (listed is not null || name.Length is < 3 or > 6 || unlisted.TryGetValue(name, out listed))
        {
            return listed;
        }

        return (FindFloat(name) ?? FindSuffixed(name)) is { } made ? unlisted.GetOrAdd(name, made) : null;
    }

    private static BuiltIn Read(CatalogueNode node, int? number)
    {
        var plain = number?.ToString(CultureInfo.InvariantCulture) ?? "";
        var padded = plain.PadLeft(node.Child("series")?.Integer("digits") ?? 0, '0');
        var settings = node.Map("settings");
        foreach (var (key, value) in settings.ToArray())
        {
            settings[key] = value.Replace("{n}", plain, StringComparison.Ordinal);
        }

        var entry = node.Complete(new BuiltIn
        {
            Name = node.Name + padded,
            Description = node.Description.Replace("{n}", plain, StringComparison.Ordinal),
            Kinds = node.Kinds(),
            Settings = settings,
            Family = number is null ? null : node.Name,
            Number = number ?? 0,
            Port = node.Text("port"),
            Setup = node.Text("setup"),
            IsReadOnly = node.Flag("readOnly"),
        });
        entry.Aliases = padded == plain ? entry.Aliases : [node.Name + plain];
        return entry;
    }

    private static BuiltIn WithSuffix(BuiltIn style, CatalogueNode suffix)
    {
        var settings = new Dictionary<string, string>(style.Settings, StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in suffix.Map("settings"))
        {
            settings[key] = value;
        }

        return suffix.Complete(new BuiltIn
        {
            Name = style.Name + suffix.Name,
            Description = $"{style.Description} {suffix.Description}",
            Kinds = style.Kinds,
            Settings = settings,
            Family = style.Family,
            Number = style.Number,
            IsReadOnly = suffix.Flag("readOnly"),
        });
    }

    private BuiltIn? FindFloat(string name) =>
        name.StartsWith(FloatFamily, StringComparison.OrdinalIgnoreCase)
        && int.TryParse(name.AsSpan(FloatFamily.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var decimals)
            ? Read(floats, decimals)
            : null;

    private BuiltIn? FindSuffixed(string name)
    {
        if (char.IsAsciiLetter(name[^1]) && (Table.Find(name[..^1]) ?? FindFloat(name[..^1])) is { Kinds: EntityKinds.DataStyle } style
            && style.Settings["location"] != "EEPROM")
        {
            foreach (var suffix in suffixes)
            {
                if (name.EndsWith(suffix.Name, StringComparison.OrdinalIgnoreCase))
                {
                    return WithSuffix(style, suffix);
                }
            }
        }

        return null;
    }
}
