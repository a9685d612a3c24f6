using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Positioning;

/// <summary>A command that creates a component.</summary>
/// <param name="Position">Where its anchor goes; null if the text does not say.</param>
public readonly record struct ComponentPosition(BoundCommand Command, Point? Position);

/// <summary>Which commands set and read the cursor that POSN moves, and where the text says that it is.</summary>
public static class PosnCursor
{
    public static bool CreatesComponent(this CommandForm form) =>
        form.Slots is [{ Shape: ArgumentShape.NewName } name, ..] && (name.Kinds & EntityKinds.Component) != 0;

    public static bool CreatesComponent(this BoundCommand command) => command.Form?.CreatesComponent() == true;

    /// <summary>It creates a component, and gives it no <c>x, y</c> of its own.</summary>
    public static bool CreatesAtCursor(this BoundCommand command) => command.CreatesComponent() && command.Argument("x") is null;

    /// <summary><c>POSN(x, y, page)</c> moves the page, unless the next command creates a component: then it moves the cursor.</summary>
    public static bool PutsCursorOnPage(CommandForm? next) => next?.CreatesComponent() == true;

    public static bool SetsCursor(this SemanticModel model, BoundCommand command)
    {
        if (!command.Is("POSN") || !command.FormFits)
        {
            return false;
        }

        if (command.Argument("entity") is not { } entity)
        {
            return true;
        }

        var namesPage = command.ReferenceOf(entity)?.Kinds == EntityKinds.Page;
        return namesPage && PutsCursorOnPage(model.Commands.ElementAtOrDefault(command.EndOrder)?.Form);
    }

    /// <summary>
    /// The components that a page's body creates directly, in order. No source says where the cursor is before the first POSN.
    /// </summary>
    public static IEnumerable<ComponentPosition> Follow(SemanticModel model, BoundCommand page)
    {
        var cursor = KnownPoint.Unknown;
        for (var order = page.Order + 1; order < page.EndOrder; order = model.Commands[order].EndOrder)
        {
            var command = model.Commands[order];
            if (command.IsUncertain)
            {
                cursor = KnownPoint.Unknown;
            }
            else if (command.Is("POSN", "cursor"))
            {
                cursor = new(Moved(cursor.X, command.Syntax.Arguments[0]), Moved(cursor.Y, command.Syntax.Arguments[1]));
            }
            else if (command.CreatesComponent())
            {
                var position = command.CreatesAtCursor() ? cursor : OwnPositionOf(command);
                yield return new(command, position.Whole);

                // Whether a trailing x,y moves the cursor is not known.
                cursor = position == cursor ? cursor : KnownPoint.Unknown;
            }
            else if (command.Definition?.Name is "POSN" or "RUN" or "IF" or "INC" or "LOOP" or "PAGE")
            {
                cursor = KnownPoint.Unknown;
            }
        }
    }

    // Only in POSN is a sign known to make a coordinate relative.
    private static KnownPoint OwnPositionOf(BoundCommand command) =>
        new(Moved(from: null, command.Argument("x")), Moved(from: null, command.Argument("y")));

    private static int? Moved(int? from, ExpressionSyntax? coordinate)
    {
        if (coordinate is not NumberSyntax number || (from is null && number.IsRelative()))
        {
            return null;
        }

        return Coordinates.Moved(from ?? 0, number, Coordinates.PixelsOf(number.Value));
    }

    /// <summary>The text may give one coordinate and not the other.</summary>
    private readonly record struct KnownPoint(int? X, int? Y)
    {
        public static KnownPoint Unknown => default;

        public Point? Whole => X is { } x && Y is { } y ? new Point(x, y) : null;
    }
}
