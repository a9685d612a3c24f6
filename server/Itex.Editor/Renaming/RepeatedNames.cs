using Itex.Editor.References;
using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;

namespace Itex.Editor.Renaming;

/// <summary>The places that a rename changes.</summary>
/// <param name="IncludesScenarios">The scenarios mean the renamed thing.</param>
/// <param name="Notice">What was left, and may need the new name.</param>
internal sealed record RenameScope(IReadOnlyList<Reference> Places, bool IncludesScenarios = true, string? Notice = null);

/// <summary>
/// Tells apart separate things that share a name: two loops, or two definitions that lint reports as duplicates.
/// Definitions in the branches of an IF, after a DEL, or for different main files are one thing, and are renamed together.
/// </summary>
internal static class RepeatedNames
{
    public static RenameScope ScopeOf(Caret caret, Reference name, NameSearch search)
    {
        var all = search.References;
        if (all.Count(IsDefinition) < 2)
        {
            return new(all);
        }

        if (LoopOf(name) is { } loop && all.All(place => LoopOf(place) is not null))
        {
            return new([.. all.Where(place => IsSamePlace(LoopOf(place)!, loop))], IncludesScenarios: false);
        }

        var duplicates = IsDefinition(name) ? DuplicatesIn(caret, search) : [];
        if (duplicates.Find(duplicate => IsSamePlace(duplicate, name)) is { } chosen)
        {
            var own = all.Where(place => BelongsTo(chosen, place)).ToList();
            var left = all.FirstOrDefault(place => !IsDefinition(place) && !own.Contains(place) && MayMean(chosen, place));
            return new(own, IncludesScenarios: false, left is null ? null : NoticeOf(left));
        }

        return new([.. all.Where(place => !duplicates.Exists(duplicate => BelongsTo(duplicate, place)))]);
    }

    private static bool IsDefinition(Reference place) => place.Role == ReferenceRole.Declaration;

    // Each project has references of its own to a file that they share.
    private static bool IsSamePlace(Reference first, Reference second) =>
        first.Document.Path == second.Document.Path && first.Span == second.Span;

    /// <summary>The definition of the loop of that name which a place is in.</summary>
    private static Reference? LoopOf(Reference place)
    {
        for (var command = place.Command; command is not null; command = command.Parent)
        {
            if (command.Is("LOOP") && command.Declaration?.Name == place.Name)
            {
                return IsDefinition(place) && command != place.Command ? null : command.Declaration;
            }
        }

        return null;
    }

    /// <summary>The later definitions, but for one that some project has as its first.</summary>
    private static List<Reference> DuplicatesIn(Caret caret, NameSearch search)
    {
        var reported = Linter.Lint(caret.Workspace, search.Projects)
            .Where(finding => finding.Rule.Name == "duplicate-name")
            .Select(finding => (finding.Document.Path, finding.Span))
            .ToHashSet();
        return [.. search.References.Where(place => reported.Contains((place.Document.Path, place.Span)) && !IsEverFirst(place))];

        bool IsEverFirst(Reference place) =>
            search.Projects.Any(project => project.Model.Find(place.Name) is { } symbol && IsSamePlace(symbol.Declaration, place));
    }

    /// <summary>The definition itself, a use that suits no other definition, or a use in the page that only it is on.</summary>
    private static bool BelongsTo(Reference definition, Reference place)
    {
        if (IsDefinition(place))
        {
            return IsSamePlace(definition, place);
        }

        var candidates = (place.Symbol?.Declarations ?? []).Where(candidate => MayMean(candidate, place)).ToList();
        if (candidates.Count > 1 && PageOf(place.Command) is { } page)
        {
            candidates.RemoveAll(candidate => PageOf(candidate.Command) != page);
        }

        return candidates is [var only] && IsSamePlace(only, definition);
    }

    private static bool MayMean(Reference definition, Reference use) =>
        use.HasMembers || use.Expected == EntityKinds.None || (definition.Expected & use.Expected) != 0;

    private static BoundCommand? PageOf(BoundCommand? command) =>
        command is null || command.Is("PAGE") ? command : PageOf(command.Parent);

    private static string NoticeOf(Reference left) =>
        $"Only this definition of {Wording.Quote(left.Name)} was renamed. Uses that may mean another one keep the old name, "
        + $"as in {left.Document.Path.Name} on line {left.Document.LineOf(left.Span.Start)}.";
}
