using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Language.Analysis.Behaviour;

/// <summary>Which commands lead to which, as far as the text says. Each question takes time in proportion to the program.</summary>
internal static class Flow
{
    /// <summary>
    /// For each command by its order, one of <paramref name="effects"/> that it may lead to, through its blocks and calls.
    /// </summary>
    public static BoundCommand?[] Causes(SemanticModel model, List<BoundCommand> effects)
    {
        var reached = new BoundCommand?[model.Commands.Count];
        var pending = new Stack<BoundCommand>();
        foreach (var effect in effects)
        {
            for (pending.Push(effect); pending.TryPop(out var command);)
            {
                if (reached[command.Order] is not null)
                {
                    continue;
                }

                reached[command.Order] = effect;
                if (command.Is("FUNC"))
                {
                    foreach (var use in command.Declaration?.Symbol?.Uses ?? [])
                    {
                        if (use.Role == ReferenceRole.Call)
                        {
                            pending.Push(use.Command);
                        }
                    }
                }
                else if (command.Parent is { } parent && !command.Is("KEY") && !command.Is("INT"))
                {
                    pending.Push(parent);
                }
            }
        }

        return reached;
    }

    /// <summary>The commands that run each time that a body does: those in no branch, handler or inner function.</summary>
    public static IEnumerable<BoundCommand> AlwaysRun(SemanticModel model, BoundCommand owner)
    {
        for (var order = owner.Order + 1; order < owner.EndOrder;)
        {
            var command = model.Commands[order];
            yield return command;
            order = command.Is("RUN") || command.Is("LOOP") ? order + 1 : command.EndOrder;
        }
    }

    /// <summary>The FUNC that a RUN's argument names, if there is just one.</summary>
    public static BoundCommand? Callee(Reference reference) =>
        reference is { Role: ReferenceRole.Call, Symbol: { Kinds: EntityKinds.Function, Declarations.Count: 1 } function }
            && reference.Command.Is("RUN")
            ? function.Declaration.Command
            : null;

    public static bool IsEndless(BoundCommand loop) => loop.References is [_, { BuiltIn.Name: "FOREVER" }];
}
