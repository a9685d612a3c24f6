using Itex.Language;
using Itex.Language.Projects;

namespace Itex.Editor.Structure;

/// <param name="Page">The page that holds it, if any.</param>
public sealed record FoundSymbol(OutlineItem Item, string? Page);

/// <summary>Finds definitions by part of their name, in any letter case.</summary>
public static class SymbolSearch
{
    /// <summary>Best first: the name itself, its start, a part of it, then its letters in order.</summary>
    public static IReadOnlyList<FoundSymbol> Find(IEnumerable<Project> projects, string query)
    {
        query = query.Trim();
        return
        [
            .. projects.SelectMany(project => project.Model.Symbols)
                .Select(symbol => (Symbol: symbol, Rank: Rank(symbol.Name, query)))
                .Where(match => match.Rank is not null)
                .OrderBy(match => match.Rank)
                .SelectMany(match => match.Symbol.Declarations)
                .DistinctBy(declaration => (declaration.Document.Path, declaration.Span))
                .Take(Limits.SymbolMatches)
                .Select(declaration => new FoundSymbol(OutlineItem.Of(declaration.Command)!, declaration.Command.Page?.Declaration?.Name)),
        ];
    }

    private static int? Rank(string name, string query) => name.IndexOf(query, StringComparison.OrdinalIgnoreCase) switch
    {
        0 => name.Length == query.Length ? 0 : 1,
        > 0 => 2,
        _ => HasInOrder(name, query) ? 3 : null,
    };

    private static bool HasInOrder(string name, string letters)
    {
        var matched = 0;
        foreach (var c in name)
        {
            matched += matched < letters.Length && char.ToUpperInvariant(c) == char.ToUpperInvariant(letters[matched]) ? 1 : 0;
        }

        return matched == letters.Length;
    }
}
