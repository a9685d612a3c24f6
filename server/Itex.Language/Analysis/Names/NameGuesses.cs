using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Language.Analysis.Names;

/// <summary>What an undefined name may have been meant to be.</summary>
internal sealed class NameGuesses(SemanticModel model)
{
    private readonly Dictionary<(string, EntityKinds), (string, bool)?> guesses = [];
    private readonly Dictionary<EntityKinds, List<string>> builtIns = [];
    private readonly Dictionary<string, string?> nearest = [];

    /// <summary>The numbered built-ins that the name would be one of, were its number right.</summary>
    public static List<BuiltIn> SeriesOf(Reference reference)
    {
        var family = reference.Name.AsSpan().TrimEnd("0123456789").ToString();

        // A lone small k is more likely the start of a user's name than a pin.
        return family.Length == reference.Name.Length || family == "k"
            || (Catalogue.FindBuiltIn(family + "1")?.Kinds & reference.Expected) is null or 0
            ? []
            : [.. Catalogue.BuiltIns.Where(entry => family.Equals(entry.Family, StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>A near miss that suits the place. It is not certain if it is a built-in that is itself only inferred.</summary>
    public (string Name, bool IsCertain)? For(Reference reference)
    {
        if (reference.Slot?.Shape == ArgumentShape.StyleBase && Reporting.Nearest(reference.Name, Catalogue.StyleTypes) is var (type, _))
        {
            return (type, true);
        }

        var key = (reference.Name, reference.HasMembers ? EntityKinds.Entity | EntityKinds.Setup : reference.Expected);
        if (!guesses.TryGetValue(key, out var guess) && guesses.Count < Limits.Guesses)
        {
            guesses[key] = guess = Guess(key.Name, key.Item2);
        }

        return guess;
    }

    /// <summary>The program asks whether the name exists, so it may know that it does not.</summary>
    public bool IsProbed(string name) => model.ProbedNames.Contains(name);

    private (string, bool)? Guess(string name, EntityKinds expected)
    {
        // One misspelling stands in places of many kinds, and the nearest name of all usually suits them all.
        if (!nearest.TryGetValue(name, out var own))
        {
            nearest[name] = own = model.NearMisses.Find(name);
        }

        if (own is not null && (model.KindsOf(own) & expected) == 0)
        {
            own = model.NearMisses.Find(name, candidate => (model.KindsOf(candidate) & expected) != 0);
        }

        if (own is not null)
        {
            return (own, true);
        }

        if (!builtIns.TryGetValue(expected, out var names))
        {
            builtIns[expected] = names = [.. Catalogue.BuiltIns.Where(entry => (entry.Kinds & expected) != 0).Select(entry => entry.Name)];
        }

        return NearMiss.Find(name, names) is { } builtIn
            ? (builtIn, Catalogue.BuiltIns.Find(builtIn)!.Evidence == Evidence.Documented) : null;
    }
}
