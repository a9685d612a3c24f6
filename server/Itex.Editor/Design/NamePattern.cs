using System.Text.RegularExpressions;
using Itex.Editor.Renaming;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Editor.Design;

/// <summary>How a project names one kind of thing, such as <c>txtTitle</c>, <c>txt_title</c> or <c>TitleText</c>.</summary>
public sealed partial record NamePattern
{
    /// <summary>Some firmware may take no longer name.</summary>
    private const int LongestName = 18;

    private const int LongestLonePrefix = 4;

    private NamePattern()
    {
    }

    /// <summary>The word that the names share. Empty if there is none.</summary>
    public string Mark { get; init; } = "";

    private bool MarkIsLast { get; init; }

    private bool HasUnderscores { get; init; }

    private bool StartsWithCapital { get; init; }

    public static NamePattern Of(SemanticModel model, EntityKinds kinds)
    {
        var names = model.Symbols.Where(symbol => symbol.Is(kinds)).Select(symbol => symbol.Name).ToList();
        var samples = names.Count > 0 ? names : [.. model.Symbols.Select(symbol => symbol.Name)];
        var pattern = new NamePattern
        {
            HasUnderscores = 2 * samples.Count(name => name.Contains('_', StringComparison.Ordinal)) > samples.Count,
            StartsWithCapital = 2 * samples.Count(name => char.IsAsciiLetterUpper(name[0])) > samples.Count,
        };
        var words = names.ConvertAll(WordsOf);
        if (SharedWord(words, 0) is { } first && (names.Count > 1 || first.Length <= LongestLonePrefix))
        {
            return pattern with { Mark = first };
        }

        return SharedWord(words, ^1) is { } last
            ? pattern with { Mark = last, MarkIsLast = true }
            : pattern with { Mark = UsualMark(kinds) };
    }

    /// <summary>A free name for each pattern, all made from the same words, and with the same number if they need one.</summary>
    public static IReadOnlyList<string> FreeNames(SourceDraft draft, IReadOnlyList<(NamePattern Pattern, string Words)> wanted)
    {
        var projects = draft.Neighbours;
        for (var number = 1; ; number++)
        {
            var names = new List<string>();
            foreach (var (pattern, words) in wanted)
            {
                // Two kinds may have the same pattern.
                var name = pattern.Write(words, number);
                names.Add(names.Contains(name) ? $"{name}_{names.Count}" : name);
            }

            if (names.TrueForAll(name => NewNames.Refusal(name, projects) is null && Catalogue.Colours.Find(name) is null))
            {
                return names;
            }
        }
    }

    public static string FreeName(SourceDraft draft, EntityKinds kinds, string words) =>
        FreeNames(draft, [(Of(draft.Model, kinds), words)])[0];

    /// <summary>The names with the lowest number at their ends that makes all of them free.</summary>
    /// <param name="taken">Names that are about to be used. It adds these to them.</param>
    public static IReadOnlyList<string> NamesOfCopies(SourceDraft draft, IReadOnlyList<string> names, HashSet<string> taken)
    {
        var projects = draft.Neighbours;
        var stems = names.Select(name => name.TrimEnd("0123456789".ToCharArray())).ToList();
        var keepsDigits = stems.Distinct().Count() < stems.Count;
        stems = keepsDigits ? [.. names.Select(name => name + "_")] : stems;
        var copies = Enumerable.Range(2, int.MaxValue - 2)
            .Select(number => stems.ConvertAll(stem => stem + WritingHabits.Number(number)))
            .First(all => all.TrueForAll(name => !taken.Contains(name) && NewNames.Refusal(name, projects) is null));
        taken.UnionWith(copies);
        return copies;
    }

    /// <summary>When <c>keyStart</c> becomes <c>keyStop</c>, <c>txtStart</c> should become <c>txtStop</c>.</summary>
    /// <returns>Null if the names share no such part, or the new one is not free.</returns>
    public static string? NameThatFollows(SourceDraft draft, string name, string leader, string newLeader)
    {
        var pattern = Of(draft.Model, draft.Model.KindsOf(leader));
        var oldStem = pattern.StemOf(leader);
        var newStem = pattern.StemOf(newLeader);
        if (oldStem is null || newStem is null || WordsOf(name).Count != WordsOf(leader).Count)
        {
            return null;
        }

        var at = leader.EndsWith(oldStem, StringComparison.Ordinal) ? name.Length - oldStem.Length : 0;
        var hasStem = at >= 0 && name.AsSpan(at).StartsWith(oldStem, StringComparison.Ordinal);
        var follower = hasStem ? name[..at] + newStem + name[(at + oldStem.Length)..] : null;
        return follower is not null && NewNames.Refusal(follower, draft.Neighbours) is null ? follower : null;
    }

    /// <summary>What a name says beside its kind, as a label: "Main menu" for <c>pgMainMenu</c>.</summary>
    public string MeaningOf(string name)
    {
        var words = WordsOf(name);
        var markAt = MarkIsLast ? words.Count - 1 : 0;
        if (words.Count > 1 && words[markAt].Equals(Mark, StringComparison.OrdinalIgnoreCase))
        {
            words.RemoveAt(markAt);
        }

        return WithCapital(string.Join(' ', words.Select(Lower)));
    }

    private static string? SharedWord(List<List<string>> names, Index at)
    {
        var commonest = names.Where(words => words.Count > 1).CountBy(words => words[at]).OrderByDescending(word => word.Value)
            .FirstOrDefault();
        var isShared = 2 * commonest.Value > names.Count && !char.IsAsciiDigit(commonest.Key[0]);
        return isShared ? commonest.Key : null;
    }

    private static string UsualMark(EntityKinds kinds) => kinds switch
    {
        EntityKinds.Page => "pg",
        EntityKinds.Text => "txt",
        EntityKinds.Image => "img",
        EntityKinds.Draw => "drw",
        EntityKinds.Key => "key",
        EntityKinds.Function => "fn",
        EntityKinds.Loop => "lp",
        EntityKinds.Style => "st",
        EntityKinds.LibraryImage => "lib",
        _ => "",
    };

    private static List<string> WordsOf(string text) =>
        [.. Word().Matches(string.Concat(text.Where(char.IsAscii))).Select(match => match.Value)];

    private static string Lower(string word) => string.Concat(word.Select(char.ToLowerInvariant));

    private static string WithCapital(string word) => word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..];

    [GeneratedRegex("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+")]
    private static partial Regex Word();

    /// <summary>A name without the word that all share. Null if it lacks that word, or has no other.</summary>
    private string? StemOf(string name)
    {
        var words = WordsOf(name);
        if (words.Count < 2 || words[MarkIsLast ? ^1 : 0] != Mark)
        {
            return null;
        }

        return MarkIsLast ? name[..^Mark.Length] : name[Mark.Length..];
    }

    private string Write(string text, int number)
    {
        var words = WordsOf(text).Take(LongestName).Select(Lower).ToList();
        words.RemoveAll(word => word == Lower(Mark));
        var isNumbered = number > 1 || words.Count == 0;
        var ending = isNumbered ? WritingHabits.Number(number) : "";
        while (words.Count > 1 && Join(words).Length + ending.Length > LongestName)
        {
            words.RemoveAt(words.Count - 1);
        }

        var name = Join(words);
        if (name is [] or [>= '0' and <= '9', ..])
        {
            name = "n" + name;
        }

        var gap = isNumbered && char.IsAsciiDigit(name[^1]) ? "_" : "";
        return name[..Math.Min(name.Length, LongestName - gap.Length - ending.Length)] + gap + ending;
    }

    private string Join(List<string> words)
    {
        string[] all = MarkIsLast ? [.. words, Mark] : [Mark, .. words];
        var cased = all.Where(word => word.Length > 0).Select((word, index) => Cased(word, index == 0));
        return string.Join(HasUnderscores ? "_" : "", cased);
    }

    private string Cased(string word, bool isFirst)
    {
        var hasCapital = isFirst || HasUnderscores ? StartsWithCapital : !isFirst;
        return hasCapital ? WithCapital(word) : word;
    }
}
