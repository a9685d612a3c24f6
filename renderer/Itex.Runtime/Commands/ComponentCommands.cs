using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Commands;

/// <summary>TEXT, IMG, DRAW and KEY.</summary>
internal static class ComponentCommands
{
    private const int StepsPerComponent = 10;

    public static Action Text(Call call)
    {
        var value = call.Get("value");
        return Create(call, (name, style, at) => new TextComponent(name, style, at, value.Read(), call.Machine.Components));
    }

    public static Action UpdateText(Call call)
    {
        var (text, operand) = (call.At(0), call.At(1));
        return () =>
        {
            var value = operand.Read();
            call.Machine.Meter.ChargeItems(value.Size);
            new Place(text.Entity()).Write(value);
        };
    }

    public static Action Image(Call call)
    {
        var (source, library) = (call.PathAt(1), call.Machine.Library);
        return Create(call, (name, style, at) =>
            new ImageComponent(name, style, at, library.PictureOf(source.Read().ToString()), call.Machine.Components));
    }

    public static Action UpdateImage(Call call)
    {
        var (image, source) = (call.At(0), call.PathAt(1));
        return () => new Place(image.Entity()).Write(source.Read());
    }

    public static Action Draw(Call call)
    {
        var (width, height, start, arc) = (call.At(1), call.Find("height"), call.Find("start"), call.Find("arc"));
        return Create(call, (name, style, at) =>
        {
            var across = width.ReadPixels();
            var angles = start is null ? default((double, double)?) : (start.Read().ToDouble(), arc!.Read().ToDouble());
            return new DrawComponent(name, style, at, new(across, height?.ReadPixels() ?? across), angles, call.Machine.Components);
        });
    }

    public static Action UpdateDraw(Call call)
    {
        var (shape, x, y) = (call.At(0), call.At(1), call.At(2));
        return () => shape.Entity<DrawComponent>().Update(x.Read(), y.Read());
    }

    public static Action Key(Call call)
    {
        var (width, height) = (call.Get("width"), call.Get("height"));
        var handlers = Enumerable.Range(0, call.Arguments.Length).Where(i => call.SlotAt(i).Shape == ArgumentShape.Handler)
            .Select(i => ControlCommands.Handler(call, i)).ToArray();
        return Create(call, (name, style, at) =>
            new KeyComponent(name, style, at, new(width.ReadPixels(), height.ReadPixels()), handlers, call.Machine.Components));
    }

    private static Action Create(Call call, Func<string, Style, Point, Component> make)
    {
        var (machine, name, style, x, y) = (call.Machine, call.NewName(), call.Get("style"), call.Find("x"), call.Find("y"));
        return () =>
        {
            machine.Meter.Charge(StepsPerComponent);
            var component = make(name(), style.Entity<Style>(), x is null ? machine.Screen.Cursor : new(x.ReadPixels(), y!.ReadPixels()));
            machine.Names.Define(component);
            Attach(component, machine);
        };
    }

    // Outside a page's body it goes on the page that the cursor was put on, else on the one shown, else on the last defined.
    private static void Attach(Component component, Machine machine)
    {
        var screen = machine.Screen;
        if ((machine.PageBeingBuilt ?? screen.CursorPage ?? screen.Top ?? screen.LastDefined) is { } page)
        {
            page.Put(component);
        }
        else if (component is KeyComponent key)
        {
            screen.LooseKeys[key.Name] = key;
        }
        else
        {
            machine.Reporter.Note(NoteKind.Ignored, $"'{component.Name}' is on no page, since none is defined yet, so it is not drawn.");
        }
    }
}
