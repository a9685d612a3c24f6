using System.Globalization;
using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>What follows a dot: a parameter, a component's style or an index.</summary>
internal static class MemberCompletion
{
    private const int MostIndexes = 16;

    public static SuggestionList Complete(CompletionContext context)
    {
        var atDot = context.Caret with { Position = context.Previous.Start };
        if (atDot.Node.FirstAncestorOrSelf<MemberAccessSyntax>() is not { } access || atDot.Command?.ReferenceOf(access) is not { } owner)
        {
            return SuggestionList.None;
        }

        var depth = access.Members.Count(member => member.Span.End <= context.Previous.Start);
        return context.Offer(owner.Symbol switch
        {
            { } array when depth < array.Dimensions.Length => Indexes(context, array, depth),
            _ when depth > 0 => [],
            { } component when component.Is(EntityKinds.Component) =>
                [
                    new(
                        MemberAccessSyntax.StyleMember,
                        SuggestionKind.Parameter,
                        component.Style?.Name,
                        Article.Of("The component's style, which LOAD can swap for another."))
                ],
            _ => Members.TableOf(atDot.Model, owner)?.Parameters.Select(parameter => SettingCompletion.Of(context, parameter)) ?? [],
        });
    }

    private static IEnumerable<Suggestion> Indexes(CompletionContext context, Symbol array, int depth)
    {
        var size = array.Dimensions[depth] ?? 0;
        var about = Article.Of(FormattableString.Invariant($"An index from 0 to {size - 1}."));

        // A longer run of numbers would only get in the way of typing one.
        return Enumerable.Range(0, size is > 0 and <= MostIndexes ? size : 0)
            .Select(index => new Suggestion(index.ToString(CultureInfo.InvariantCulture), SuggestionKind.Value, null, about))
            .Concat(context.Typed is [>= '0' and <= '9', ..] ? [] : NameCompletion.Defined(context, IsWholeNumber, EntityKinds.Variable));
    }

    private static bool IsWholeNumber(Symbol symbol) =>
        symbol.Is(EntityKinds.Variable) && symbol.Dimensions.IsEmpty && symbol.Style?.Word("type") is not ("TEXT" or "FLOAT");
}
