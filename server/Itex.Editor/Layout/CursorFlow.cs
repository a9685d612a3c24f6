using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Layout;

/// <summary>How far the effect of a change to the POSN cursor reaches, through blocks and calls.</summary>
internal static class CursorFlow
{
    /// <summary>The commands of a block, without those nested in them.</summary>
    public static List<BoundCommand> CommandsOf(this SemanticModel model, BlockSyntax block) =>
        [.. block.Statements.OfType<CommandSyntax>().Select(model.CommandOf).OfType<BoundCommand>()];

    /// <summary>Whether running a command where it stands may use the cursor, in its blocks or in what it calls.</summary>
    public static bool MayUseCursor(this SemanticModel model, BoundCommand command) =>
        command.CreatesAtCursor()
        || (!Defers(command) && model.Reach(command).Any(inner => model.SetsCursor(inner) || inner.CreatesAtCursor() || RunsText(inner)));

    /// <summary>Whether what runs after a command's blocks may depend on where they leave the cursor.</summary>
    public static bool IsCursorReadAfter(this SemanticModel model, BoundCommand? owner) => owner switch
    {
        null => false,
        { Declaration.Symbol: { } function } when owner.Is("FUNC") => function.Uses.Any(use =>
            (use.Command.Is("RUN") && use.Command.References.Length > 1) || (!Defers(use.Command) && model.IsReadNext(use.Command))),
        _ => !Defers(owner) && model.IsReadNext(owner),
    };

    private static bool IsReadNext(this SemanticModel model, BoundCommand after)
    {
        for (var order = after.EndOrder; order < model.Commands.Count; order++)
        {
            var next = model.Commands[order];
            if (next.Is("PAGE"))
            {
                return false;
            }

            if (model.SetsCursor(next))
            {
                return next.IsConditional || next.Syntax.Arguments.Any(Coordinates.IsRelative);
            }

            if (next.CreatesAtCursor() || (next.EndOrder == order + 1 && model.MayUseCursor(next)))
            {
                return true;
            }

            order = Defers(next) ? next.EndOrder - 1 : order;
        }

        return false;
    }

    /// <summary>Its blocks and functions run later, if at all.</summary>
    private static bool Defers(BoundCommand command) =>
        command.Is("FUNC") || command.Is("KEY") || command.Is("INT") || (command.Is("LOOP") && command.Parent?.Is("PAGE") == true);

    private static bool RunsText(BoundCommand command) =>
        command.References.Any(reference => reference is { Role: ReferenceRole.Call, Kinds: EntityKinds.Variable });
}
