using System.Drawing;
using Itex.Language.Positioning;
using Itex.Language.Syntax;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>PAGE, POSN and the merging of pages.</summary>
internal static class PageCommands
{
    public static Action Page(Call call)
    {
        var (machine, name, style, body) = (call.Machine, call.NewName(), call.Get("style"), call.Body);
        var definition = call.Command;
        return () =>
        {
            var page = new Page(name(), style.Entity<Style>(), machine.Scheduler.Here?.Source, machine.Screen) { Definition = definition };
            machine.Names.Define(page);
            (machine.Screen.LastDefined, machine.Screen.CursorPage, machine.Screen.Cursor) = (page, null, Point.Empty);
            machine.Scheduler.Call(new PageBodyFrame(body, page));
        };
    }

    public static Action MoveCursor(Call call)
    {
        var (screen, from) = (call.Machine.Screen, Position(call));
        return () => screen.Cursor = from(screen.Cursor);
    }

    /// <summary>A signed number moves each thing from where it is. The cursor stays, unless it is being put on a page.</summary>
    public static Action Move(Call call)
    {
        var (machine, from, targets) = (call.Machine, Position(call), call.From(2));
        return () =>
        {
            foreach (var target in targets)
            {
                switch (target.Entity())
                {
                    case Page page when PutsCursorOnPage(call.Following, machine):
                        (machine.Screen.CursorPage, machine.Screen.Cursor) = (page, from(machine.Screen.Cursor));
                        break;
                    case Page page:
                        page.MoveTo(from(page.Bounds.Location));
                        break;
                    case Component component:
                        component.State = component.State with { Position = from(component.State.Position) };
                        break;
                }
            }
        };
    }

    /// <summary>The components are shared, not copied, so that a change to one shows on every page that has it.</summary>
    public static void Merge(Page page, Operand[] sources, Machine machine)
    {
        foreach (var source in sources)
        {
            var other = source.Place().Entity is var entity && entity is Page found
                ? found
                : throw ProgramFaultException.Documented(
                    DocumentedFact.EntityKinds, $"{entity.Described}, but only a page can be loaded into the page '{page.Name}'.");
            machine.Meter.Charge(other.Count);
            foreach (var component in other.Components)
            {
                page.Put(component);
            }
        }
    }

    private static bool PutsCursorOnPage(CommandSyntax? next, Machine machine) =>
        next is not null && PosnCursor.PutsCursorOnPage(CommandInstruction.FormOf(next, machine));

    private static Func<Point, Point> Position(Call call)
    {
        var (x, y) = (Axis(call, 0), Axis(call, 1));
        return from => new(x(from.X), y(from.Y));
    }

    private static Func<int, int> Axis(Call call, int index)
    {
        var operand = call.At(index);
        var coordinate = call.Arguments[index];
        return from => Coordinates.Moved(from, coordinate, operand.ReadPixels());
    }
}
