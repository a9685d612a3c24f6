using System.Text.Json;

namespace Itex.Language.Catalogues.Reading;

/// <summary>An object in a catalogue file. One that states no evidence has that of the object around it.</summary>
internal readonly struct CatalogueNode(JsonElement element, Evidence outerEvidence)
{
    public string Name => Text("name")!;

    public string Description => Text("description")!;

    public Evidence Evidence => EvidenceIn("evidence") ?? outerEvidence;

    private string Value => element.GetString()!;

    /// <summary>The name of each file, without its extension.</summary>
    public static IEnumerable<string> Files => typeof(CatalogueNode).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("catalogue/", StringComparison.Ordinal))
        .Select(name => Path.GetFileNameWithoutExtension(name))
        .Order(StringComparer.Ordinal);

    public static CatalogueNode Open(string file)
    {
        using var stream = typeof(CatalogueNode).Assembly.GetManifestResourceStream($"catalogue/{file}.json")
            ?? throw new InvalidOperationException($"The catalogue has no {file}.json.");
        return new CatalogueNode(JsonDocument.Parse(stream).RootElement, Evidence.Documented);
    }

    public string? Text(string key) => element.TryGetProperty(key, out var value) ? value.GetString() : null;

    public int? Integer(string key) => element.TryGetProperty(key, out var value) ? value.GetInt32() : null;

    public bool Flag(string key, bool absent = false) => element.TryGetProperty(key, out var value) ? value.GetBoolean() : absent;

    public Evidence? EvidenceIn(string key) => Text(key) switch
    {
        null => null,
        "documented" => Evidence.Documented,
        _ => Evidence.Inferred,
    };

    public CatalogueNode? Child(string key) => element.TryGetProperty(key, out var value) ? new CatalogueNode(value, Evidence) : null;

    public T[] Each<T>(string key, Func<CatalogueNode, T> read)
    {
        if (!element.TryGetProperty(key, out var array))
        {
            return [];
        }

        var items = new T[array.GetArrayLength()];
        var (index, evidence) = (0, Evidence);
        foreach (var item in array.EnumerateArray())
        {
            items[index++] = read(new CatalogueNode(item, evidence));
        }

        return items;
    }

    /// <summary>The objects in all of its lists.</summary>
    public IEnumerable<CatalogueNode> ListedObjects()
    {
        var evidence = Evidence;
        return element.EnumerateObject()
            .Where(property => property.Value.ValueKind == JsonValueKind.Array)
            .SelectMany(property => property.Value.EnumerateArray())
            .Where(item => item.ValueKind == JsonValueKind.Object)
            .Select(item => new CatalogueNode(item, evidence));
    }

    public ImmutableArray<string> Texts(string key) => [.. Each(key, item => item.Value)];

    public Dictionary<string, string> Map(string key)
    {
        var map = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        if (element.TryGetProperty(key, out var value))
        {
            foreach (var property in value.EnumerateObject())
            {
                map.Add(property.Name, property.Value.GetString()!);
            }
        }

        return map;
    }

    public EntityKinds Kinds()
    {
        var kinds = EntityKinds.None;
        foreach (var word in Texts("kinds"))
        {
            kinds |= CatalogueWords.Kind(word);
        }

        return kinds;
    }

    public NumberRange? Range() =>
        Child("range") is { } range ? new NumberRange(range.Bound("min"), range.Bound("max"), range.Integer("step"), range.Evidence) : null;

    /// <summary>Fills in what every entry has and does not require at construction.</summary>
    public T Complete<T>(T entry)
        where T : Entry
    {
        entry.Evidence = Evidence;
        entry.Since = Text("since") is { } since ? Firmware.Parse(since) : null;
        entry.Aliases = Texts("aliases");
        entry.DisputedAliases = Texts("disputedAliases");
        entry.IsSimulated = Flag("simulated", absent: true);
        entry.IsImplemented = Flag("implemented", absent: true);
        return entry;
    }

    private RangeBound? Bound(string key)
    {
        if (!element.TryGetProperty(key, out var bound))
        {
            return null;
        }

        if (bound.ValueKind == JsonValueKind.Number)
        {
            return new(bound.GetDouble());
        }

        return bound.TryGetProperty("screenWidth", out var widths)
            ? new(widths.GetDouble(), BoundUnit.ScreenWidth)
            : new(bound.GetProperty("screenHeight").GetDouble(), BoundUnit.ScreenHeight);
    }
}
