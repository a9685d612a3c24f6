using System.Drawing;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Layout;

/// <summary>
/// Walks one block, keeping track of how far the edited text's cursor is from the original's. That distance must be the offset at
/// each moved component and nothing at every other, so it changes a POSN where there is one and adds one where there is not.
/// A POSN that is left repeating the one before it goes, so that a move back takes out what the move away put in.
/// </summary>
internal sealed class CursorRewriter(SemanticModel model, LayoutEdit edit, Dictionary<BoundCommand, Size> offsets)
{
    private Size shift;
    private BoundCommand? posn;

    /// <summary>Nothing since <see cref="posn"/> can have changed the cursor.</summary>
    private bool posnHolds;

    public void Rewrite(BlockSyntax block)
    {
        var commands = model.CommandsOf(block);
        var relevant = commands.FindAll(command => model.SetsCursor(command) || model.MayUseCursor(command));
        for (var i = 0; i < relevant.Count; i++)
        {
            var command = relevant[i];
            if (model.SetsCursor(command))
            {
                Adjust(command, i + 1 < relevant.Count ? WantedAt(relevant[i + 1]) : Size.Empty);
                continue;
            }

            if (WantedAt(command) != shift)
            {
                edit.InsertBefore(command, PosnFor(WantedAt(command)), sharesLine: posn?.SharesLineWithNext() == true);
            }

            posnHolds &= command.CreatesAtCursor();
        }

        if (!shift.IsEmpty && model.IsCursorReadAfter(commands[0].Parent))
        {
            edit.InsertAfter(relevant[^1], PosnFor(Size.Empty));
        }
    }

    private Size WantedAt(BoundCommand command) => offsets.GetValueOrDefault(command);

    private void Adjust(BoundCommand command, Size wanted)
    {
        var (x, y) = (command.Syntax.Arguments[0], command.Syntax.Arguments[1]);
        if (!shift.IsEmpty && (x is SignedSyntax || y is SignedSyntax))
        {
            // An offset in a variable cannot absorb the shift.
            edit.InsertBefore(command, PosnFor(Size.Empty));
        }

        if (BecomesIdle(command, wanted))
        {
            edit.Remove(command);
        }
        else
        {
            edit.Shift(command, x, wanted.Width - (x.IsRelative() ? shift.Width : 0));
            edit.Shift(command, y, wanted.Height - (y.IsRelative() ? shift.Height : 0));
        }

        (shift, posn, posnHolds) = (wanted, command, true);
    }

    /// <summary>Whether it would come to say just what <see cref="PosnFor"/> writes for a cursor that stays.</summary>
    private bool BecomesIdle(BoundCommand command, Size wanted)
    {
        var change = wanted - shift;
        var isPlain = command.IsPlainPosn() && !command.IsFollowedByComment();
        return isPlain && !change.IsEmpty && Stays(0, change.Width) && Stays(1, change.Height);

        bool Stays(int axis, int by)
        {
            if (command.Syntax.Arguments[axis] is not NumberSyntax number)
            {
                return false;
            }

            return posnHolds && posn?.Syntax.Arguments[axis] is NumberSyntax last && !last.IsRelative()
                ? !number.IsRelative() && number.Value + by == last.Value
                : number.IsRelative() && number.Value + by == 0;
        }
    }

    /// <summary>It repeats the last POSN's absolute coordinates, and is relative where that was, so the author's chains hold.</summary>
    private string PosnFor(Size wanted)
    {
        var text = LayoutEdit.Posn(posn, Coordinate(0, wanted.Width, shift.Width), Coordinate(1, wanted.Height, shift.Height));
        shift = wanted;
        return text;

        string Coordinate(int axis, int target, int current) =>
            posnHolds && posn?.Syntax.Arguments[axis] is { } last && !last.IsRelative() && (last is NumberSyntax || target != 0)
                ? edit.Shifted(posn, last, target)
                : LayoutEdit.Offset(target - current);
    }
}
