using System.Globalization;

namespace Itex.Language.Tests.Mutation;

internal enum Slip
{
    DropToken,
    MisspellName,
    SwapKind,
    OutOfRange,
}

/// <summary>One file with one mistake in it.</summary>
internal sealed record Mutant(Slip Slip, string File, string Text, int Position);

/// <summary>
/// Plants mistakes in a valid project, and keeps those that make it invalid. Like the oracle, it uses none of the product.
/// </summary>
internal sealed class Mutants
{
    // The guide's upper limits, on the largest module.
    private static readonly Dictionary<string, int> Maximums = new()
    {
        ["opacity"] = 100,
        ["bled"] = 100,
        ["size"] = 32,
        ["maxLen"] = 512,
        ["maxRows"] = 32,
        ["maxX"] = 2400,
        ["sizeX"] = 2400,
        ["maxY"] = 1440,
        ["sizeY"] = 1440,
        ["posX"] = 3200,
        ["posY"] = 1920,
        ["step"] = 800,
        ["rotate"] = 360,
        ["baud"] = 6_250_000,
        ["length"] = 8192,
        ["decimal"] = 17,
    };

    private readonly Dictionary<string, string> files;
    private readonly Dictionary<string, string> kinds = [];
    private readonly HashSet<string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Random random;

    public Mutants(Dictionary<string, string> files, int seed)
    {
        (this.files, random) = (files, new(seed));
        var bases = new Dictionary<string, string>();
        foreach (var words in files.Values.Select(Oracle.Cut))
        {
            spellings.UnionWith(words.Select(word => word.Text));
            for (var i = 2; i < words.Count; i++)
            {
                if (Defines(words, i))
                {
                    kinds.TryAdd(words[i].Text, words[i - 2].Text);
                    bases.TryAdd(words[i].Text, words[i + 2].Text);
                }
            }
        }

        foreach (var style in kinds.Keys.Where(name => kinds[name] == "STYLE").ToList())
        {
            var type = style;
            while (bases.TryGetValue(type, out var inherited))
            {
                type = inherited;
            }

            kinds[style] = "STYLE " + type;
        }
    }

    /// <summary>Up to <paramref name="most"/> invalid programs, from places chosen at random.</summary>
    public IEnumerable<Mutant> Plant(Slip slip, int most)
    {
        var places = files.Keys.Order(StringComparer.Ordinal)
            .SelectMany(file => Oracle.Cut(files[file]) is var words ? words.Select((_, index) => (file, words, index)) : [])
            .ToArray();
        random.Shuffle(places);
        return places.Select(place => Mutate(slip, place.file, place.words, place.index)).OfType<Mutant>().Take(most);
    }

    // The first argument of these commands is new. The short forms of TEXT, IMG and DRAW repeat a name, and so keep its kind.
    private static bool Defines(List<Word> words, int i) => i >= 2 && words[i - 1].Text == "("
        && words[i - 2].Text is "STYLE" or "PAGE" or "FUNC" or "VAR" or "LIB" or "KEY" or "INT" or "LOOP" or "TEXT" or "IMG" or "DRAW";

    private Mutant? Mutate(Slip slip, string file, List<Word> words, int i)
    {
        var word = words[i];
        var replacement = slip switch
        {
            Slip.DropToken => "",
            Slip.MisspellName => Misspelt(words, i),
            Slip.SwapKind => OfAnotherKind(words, i),
            _ => PastItsRange(words, i),
        };
        var text = replacement is null ? null : files[file].Remove(word.Start, word.Text.Length).Insert(word.Start, replacement);
        return text is null || (slip == Slip.DropToken && Oracle.Accepts(text)) ? null : new(slip, file, text, word.Start);
    }

    /// <summary>
    /// A command, a parameter or the use of a name, with one letter lost, changed or swapped, into a word that the project lacks.
    /// </summary>
    private string? Misspelt(List<Word> words, int i)
    {
        var name = words[i].Text;
        var isCommandOrParameter = i + 1 < words.Count && words[i + 1].Text is "(" or "=";
        if (!words[i].IsName || name.Length < 2 || Defines(words, i) || !(isCommandOrParameter || kinds.ContainsKey(name)))
        {
            return null;
        }

        var at = random.Next(name.Length - 1);
        var slip = random.Next(3) switch
        {
            0 => name.Remove(at, 1),
            1 => $"{name[..at]}{(char)('a' + random.Next(26))}{name[(at + 1)..]}",
            _ => $"{name[..at]}{name[at + 1]}{name[at]}{name[(at + 2)..]}",
        };

        // The guide spells maxRows both ways.
        return spellings.Contains(slip) || slip == "maxRow" ? null : slip;
    }

    /// <summary>A function, library item or style in place of any other kind. None holds a value, and no place takes two of them.</summary>
    private string? OfAnotherKind(List<Word> words, int i)
    {
        if (!kinds.TryGetValue(words[i].Text, out var kind) || Defines(words, i))
        {
            return null;
        }

        var isBase = i >= 4 && words[i - 4].Text == "STYLE";
        var others = kinds.Where(other => other.Value != kind
                && (other.Value is "FUNC" or "LIB" || (!isBase && other.Value.StartsWith("STYLE", StringComparison.Ordinal))))
            .Select(other => other.Key).Order(StringComparer.Ordinal).ToList();
        return others[random.Next(others.Count)];
    }

    private string? PastItsRange(List<Word> words, int i) =>
        words[i].Text.StartsWith("TIMER", StringComparison.Ordinal) ? FormattableString.Invariant($"TIMER{20 + random.Next(80)}")
        : i >= 2 && words[i - 1].Text == "=" && char.IsAsciiDigit(words[i].Text[0]) && Maximums.TryGetValue(words[i - 2].Text, out var most)
            ? (most + 1 + random.Next(most)).ToString(CultureInfo.InvariantCulture)
            : null;
}
