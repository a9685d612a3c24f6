using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Editor.Layout;

public static class Reachability
{
    /// <summary>The pages that a key's handlers may show, through any functions and pointers, in the order found.</summary>
    public static IEnumerable<string> PagesShownBy(this SemanticModel model, string key) =>
        (model.Find(key)?.Declarations ?? [])
            .SelectMany(declaration => model.Reach(declaration.Command))
            .Where(command => command.Is("SHOW"))
            .SelectMany(command => command.References.SelectMany(MeaningsOf))
            .Where(symbol => symbol.Is(EntityKinds.Page))
            .Select(symbol => symbol.Name)
            .Distinct();

    /// <summary>A command, those in its blocks, and those in every function that they name.</summary>
    internal static IEnumerable<BoundCommand> Reach(this SemanticModel model, BoundCommand start)
    {
        var called = new HashSet<Symbol>();
        var pending = new Queue<BoundCommand>([start]);
        while (pending.TryDequeue(out var outer))
        {
            for (var order = outer.Order; order < outer.EndOrder; order++)
            {
                var command = model.Commands[order];
                yield return command;
                var functions = command.References.Where(reference => reference.Role == ReferenceRole.Call).SelectMany(MeaningsOf);
                foreach (var function in functions.Where(symbol => symbol.Is(EntityKinds.Function) && called.Add(symbol)))
                {
                    pending.Enqueue(function.Declaration.Command);
                }
            }
        }
    }

    private static IEnumerable<Symbol> MeaningsOf(Reference reference) => reference.Symbol switch
    {
        null => [],
        { IsPointer: true } pointer => pointer.Targets.Select(target => target.Symbol).OfType<Symbol>(),
        var symbol => [symbol],
    };
}
