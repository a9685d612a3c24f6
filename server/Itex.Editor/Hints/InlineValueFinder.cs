using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Hints;

/// <summary>Finds the values that are worth showing beside the code while a debugger is stopped.</summary>
public static class InlineValueFinder
{
    /// <summary>
    /// The variables and elements from the start of the function or page that holds the stop to the end of the stop's line,
    /// each once in a line. For a stop in start-up, they are those of the commands at the top level.
    /// </summary>
    /// <param name="range">What the editor shows.</param>
    public static IReadOnlyList<TextSpan> Find(Caret stop, TextSpan range)
    {
        var owner = OwnerOf(stop.Command);
        var end = stop.Text.Lines.GetLineFromPosition(stop.Position).End;
        var spans =
            from command in stop.FileCommands
            where command.Syntax.Span.IntersectsWith(range) && OwnerOf(command) == owner
            from reference in command.References
            where IsVariable(reference) && reference.Span.End <= end && range.IntersectsWith(reference.Span)
            orderby reference.Span.Start
            select reference.HasMembers ? reference.Syntax.Parent!.Span : reference.Span;
        return [.. spans.DistinctBy(span => (stop.Text.Lines.IndexOf(span.Start), stop.Text.ToString(span)))];
    }

    /// <summary>The function or page that holds a command; null at the top level.</summary>
    private static BoundCommand? OwnerOf(BoundCommand? command)
    {
        var owner = command?.Parent;
        while (owner is not null && !owner.Is("FUNC") && !owner.Is("PAGE"))
        {
            owner = owner.Parent;
        }

        return owner;
    }

    private static bool IsVariable(Reference reference) =>
        reference is { Syntax: NameSyntax, Symbol: { } symbol } && symbol.Is(EntityKinds.Variable);
}
