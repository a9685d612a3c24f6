using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Editor.Completion;

/// <summary>The program's names and the built-in ones, of the kinds that a place takes.</summary>
internal static class NameCompletion
{
    /// <summary>Of the program's names. A longer list is slow to send and of no use to read, and more typing narrows it.</summary>
    public const int MostNames = 100;

    public static IEnumerable<Suggestion> Complete(CompletionContext context, EntityKinds kinds)
    {
        // A pointer may stand in for what it points at.
        var symbols = Defined(
            context,
            symbol => symbol.Is(kinds)
                || (symbol.IsPointer && (symbol.HasUnknownTargets || symbol.Targets.Any(target => (target.Kinds & kinds) != 0))),
            kinds);

        // "Any entity" means the program's own, not the built-in styles and fonts.
        kinds &= kinds.HasFlag(EntityKinds.Entity) ? ~EntityKinds.Entity : kinds;
        return symbols.Concat(Catalogue.BuiltIns.Where(builtIn => (builtIn.Kinds & kinds) != 0).Select(builtIn =>
            new Suggestion(
                builtIn.Name,
                SuggestionKind.BuiltIn,
                SymbolArticles.KindOf(builtIn.Kinds & kinds),
                Article.Of(builtIn.Description))
            {
                Rank = builtIn.Family is null ? 4 : 5,
            }));
    }

    /// <summary>Variables first where they will do, and within each rank the names defined nearest to the caret.</summary>
    public static IEnumerable<Suggestion> Defined(CompletionContext context, Func<Symbol, bool> fits, EntityKinds kinds)
    {
        var caret = context.Caret;
        var own = (context.Place as ArgumentPlace)?.Command;
        var symbols = caret.Model.Symbols.Where(symbol => fits(symbol) && symbol.Declaration.Command != own).ToList();
        if (symbols.Count > MostNames)
        {
            symbols.RemoveAll(symbol => !HasLettersInOrder(symbol.Name, context.Typed));
            context.IsIncomplete = true;
        }

        int RankOf(Symbol symbol) => RankAmong(kinds, symbol);
        (int Match, int Rank, int Distance) OrderOf(Symbol symbol) =>
            (MatchOf(symbol.Name, context.Typed), RankOf(symbol), DistanceTo(symbol.Declaration, caret));
        return
        [
            .. symbols.OrderBy(OrderOf).Take(MostNames).Select(symbol =>
                new Suggestion(
                    symbol.Name,
                    KindOf(symbol),
                    SymbolArticles.Summary(symbol),
                    Article.Of(LeadingComment.Of(symbol.Declaration.Command)))
                {
                    Rank = RankOf(symbol),
                }),
        ];
    }

    /// <summary>For a new name, those that the program uses as this kind but never defines.</summary>
    public static IEnumerable<Suggestion> Wanted(CompletionContext context, EntityKinds kinds) => context.Caret.Model.References
        .Where(name => name is { Symbol: null, BuiltIn: null, Role: not ReferenceRole.Mention } && (name.Expected & kinds) != 0)
        .Where(name => !IsBeingTyped(context, name) && HasLettersInOrder(name.Name, context.Typed))
        .DistinctBy(name => name.Name)
        .Take(MostNames)
        .Select(name => new Suggestion(name.Name, SuggestionKind.Value, "Not defined yet", Article.Of(
            FormattableString.Invariant($"Used in {name.Document.Path.Name}, line {name.Document.LineOf(name.Span.Start)}."))));

    private static int RankAmong(EntityKinds kinds, Symbol symbol)
    {
        if (!symbol.Is(kinds))
        {
            return 3;
        }

        var givesWayToVariables = kinds.HasFlag(EntityKinds.Variable) && !symbol.Is(EntityKinds.Variable);
        return givesWayToVariables ? 2 : 1;
    }

    /// <summary>Lower is closer.</summary>
    private static int MatchOf(string name, string typed)
    {
        if (name == typed)
        {
            return 0;
        }

        return name.StartsWith(typed, StringComparison.OrdinalIgnoreCase) ? 1 : 2;
    }

    private static int DistanceTo(Reference definition, Caret caret) =>
        definition.Document == caret.Document ? Math.Abs(definition.Span.Start - caret.Position) : int.MaxValue;

    private static bool IsBeingTyped(CompletionContext context, Reference name) =>
        name.Span.Start == context.Word.Start && name.Document == context.Caret.Document;

    // As loose as an editor's own matching, so that nothing it would show is dropped here.
    public static bool HasLettersInOrder(string name, string typed)
    {
        var matched = 0;
        for (var i = 0; i < name.Length && matched < typed.Length; i++)
        {
            matched += char.ToUpperInvariant(name[i]) == char.ToUpperInvariant(typed[matched]) ? 1 : 0;
        }

        return matched == typed.Length;
    }

    public static SuggestionKind KindOf(Symbol symbol) => symbol switch
    {
        _ when symbol.Is(EntityKinds.Page) => SuggestionKind.Page,
        _ when symbol.Is(EntityKinds.Component) => SuggestionKind.Component,
        _ when symbol.Is(EntityKinds.Style) => SuggestionKind.Style,
        _ when symbol.Is(EntityKinds.Library) => SuggestionKind.Library,
        _ when symbol.Is(EntityKinds.Variable | EntityKinds.Struct) => SuggestionKind.Variable,
        _ => SuggestionKind.Function,
    };
}
