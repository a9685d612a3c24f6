using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Commands;

/// <summary>SHOW, HIDE, DEL, RESET and STRUCT.</summary>
internal static class EntityCommands
{
    public static Action SetVisible(Call call, bool isVisible)
    {
        var (machine, targets) = (call.Machine, call.From(0));
        return () =>
        {
            var showsPage = false;
            foreach (var target in targets)
            {
                var entity = target.Entity();
                showsPage |= isVisible && entity is Page;
                SetVisible(entity, isVisible, machine);
            }

            // The components named after a page appear with it.
            if (showsPage && targets.Length > 1)
            {
                machine.Screen.Redraw();
            }
        };
    }

    public static Action Delete(Call call)
    {
        var (machine, targets) = (call.Machine, call.From(0));
        return () =>
        {
            foreach (var target in targets)
            {
                var entity = target.Place().Entity;
                machine.Meter.Charge(entity is Page page ? page.Count : 0);
                machine.Names.Remove(entity);
                if (entity is Loop)
                {
                    machine.PageLoops.Update();
                }
            }
        };
    }

    public static Action Reset(Call call)
    {
        var (machine, target) = (call.Machine, call.At(0));
        return () =>
        {
            switch (target.Entity())
            {
                case Register counter:
                    new Place(counter).Write(Value.Of(0));
                    break;
                case { Name: "SYSTEM" }:
                    machine.Scheduler.Restart();
                    break;
                case { Name: "RUNTIME" }:
                    machine.BuiltIns.Counters.Reset();
                    break;
                case { Name: "EEPROM" }:
                    machine.Meter.Charge(machine.Names.Count);
                    machine.Lasting.Eeprom.Clear(machine.Names.All<Variable>());
                    break;
                case { Name: "LIBRARY" }:
                    machine.Meter.Charge(machine.Names.Count);
                    foreach (var item in machine.Names.All<Entity>().Where(entity => (entity.Kinds & EntityKinds.Library) != 0).ToList())
                    {
                        machine.Names.Remove(item);
                    }

                    break;
                case var other:
                    throw new NotSimulatedException($"RESET({other.Name})");
            }
        };
    }

    /// <summary>Only the name is defined, so that each use of it is skipped rather than an error.</summary>
    public static Action Struct(Call call)
    {
        var (newName, skip) = (call.NewName(), Unknown.Skip("STRUCT", call.Machine.Reporter));
        return () =>
        {
            var name = newName();
            call.Machine.Names.Define(new Unsimulated(name, EntityKinds.Struct, $"The structure '{name}'"));
            skip();
        };
    }

    private static void SetVisible(Entity entity, bool isVisible, Machine machine)
    {
        switch (entity)
        {
            case Page page when isVisible:
                machine.Screen.Show(page);
                if (machine.Observer is { } observer && page.Definition is { } definition)
                {
                    observer.Showed(definition);
                }

                break;
            case Page page:
                machine.Screen.Hide(page);
                break;
            case Component component when component.State.IsHidden == isVisible:
                component.State = component.State with { IsHidden = !isVisible };
                if (isVisible && component is ImageComponent image)
                {
                    machine.Screen.Slides.Expect(image);
                }

                break;
            case Interrupt interrupt:
                interrupt.IsEnabled = isVisible;
                break;
            case Loop loop:
                loop.IsHidden = !isVisible;
                machine.PageLoops.Update();
                break;
        }
    }
}
