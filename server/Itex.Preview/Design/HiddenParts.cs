using Itex.Language.Semantics;

namespace Itex.Preview.Design;

/// <summary>Tells a hidden part of a button, such as its pressed picture, from a hidden component that only lies in the same place.</summary>
internal static class HiddenParts
{
    public static bool BelongsTo(Part hidden, Part key, SemanticModel model)
    {
        if (hidden.Command is not { } part || key.Command is not { } keyCommand)
        {
            return hidden.Item.Position == key.Item.Position;
        }

        var sharesPosn = hidden.Item.Position == key.Item.Position && part.Argument("x") is null && !HasPosnBetween(part, keyCommand, model);
        return sharesPosn || IsShownBy(part, keyCommand, model);
    }

    private static bool HasPosnBetween(BoundCommand first, BoundCommand second, SemanticModel model) =>
        CommandsFrom(Math.Min(first.EndOrder, second.EndOrder), Math.Max(first.Order, second.Order), model)
            .Any(command => command.Is("POSN"));

    /// <summary>By one of the key's blocks, or by a function that the key or such a block names.</summary>
    private static bool IsShownBy(BoundCommand part, BoundCommand key, SemanticModel model)
    {
        var functions = CommandsFrom(key.Order, key.EndOrder, model).SelectMany(command => command.References)
            .Select(name => name.Symbol?.Declaration.Command).OfType<BoundCommand>().Where(command => command.Is("FUNC"));
        var handlers = functions.Append(key).ToList();
        return part.Declaration?.Symbol?.Uses.Any(use => use.Command.Is("SHOW") && IsInHandler(use.Command)) == true;

        bool IsInHandler(BoundCommand show) => handlers.Exists(handler => handler.Order < show.Order && show.Order < handler.EndOrder);
    }

    private static IEnumerable<BoundCommand> CommandsFrom(int start, int end, SemanticModel model) =>
        Enumerable.Range(start, Math.Max(0, end - start)).Select(order => model.Commands[order]);
}
