using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>FUNC, RUN, IF, LOOP, EXIT, WAIT and INT.</summary>
internal static class ControlCommands
{
    public static Action Function(Call call)
    {
        var (name, body) = (call.NewName(), call.Body);
        var definition = call.Command;
        return () => call.Machine.Names.Define(new Function(name(), body, definition));
    }

    public static Action Run(Call call) => call.Each(i => Invoker(call.Arguments[i], call.Origin));

    public static Action If(Call call)
    {
        var branches = call.Arguments[0] as ConditionalSyntax
            ?? throw ProgramFaultException.Documented(DocumentedFact.Arguments, "IF needs a test, then '?' and what to run.");
        var test = Operand.Of(branches.Test, Operand.AnyValue, call.Machine.Operands, prefers: call.SlotAt(0).Kinds);
        var then = Branch(branches.Then, call.Origin);
        var otherwise = branches.Else is null ? null : Branch(branches.Else, call.Origin);
        var observer = call.Machine.Observer;
        if (observer is null || call.Command is not { } command)
        {
            return () => (Conditions.Holds(test) ? then : otherwise)?.Invoke();
        }

        return () =>
        {
            var holds = Conditions.Holds(test);
            observer.Branched(command, holds);
            (holds ? then : otherwise)?.Invoke();
        };
    }

    public static Action Loop(Call call)
    {
        var (machine, newName, count, body) = (call.Machine, call.NewName(), call.Get("count"), call.Body);
        return () =>
        {
            var loop = LoopNamed(newName(), machine.Names);
            var passes = count is NameOperand && count.Place().Entity is Register { Name: "FOREVER" }
                ? Frame.ForEver
                : Math.Max(0, count.Read().ToInteger());
            if (passes == 0)
            {
                return;
            }

            var holder = machine.Scheduler.Current!.Frames.FirstOrDefault(frame => frame.Kind is not (FrameKind.Inline or FrameKind.File));
            if (holder is PageBodyFrame { Page: var page })
            {
                page.Loops.Add(new(loop, body, passes));
                machine.Meter.ChargeItems(machine.Screen.Top?.Loops.Count ?? 0);
                machine.PageLoops.Update();
            }
            else
            {
                machine.Scheduler.Call(new(body, FrameKind.Loop, loop.Name) { Passes = passes == Frame.ForEver ? passes : passes - 1 });
            }
        };
    }

    public static Action Exit(Call call)
    {
        var scheduler = call.Machine.Scheduler;
        if (call.Find("name") is not { } target)
        {
            return () => scheduler.Exit(
                frame => frame.Kind is FrameKind.Loop or FrameKind.Function or FrameKind.Handler,
                searchesOthers: false);
        }

        return () =>
        {
            // A loop has a name only once it has begun, and leaving one that has not does nothing.
            var name = target is NameOperand { Word: { } word, Found: not Variable { IsPointer: true } }
                && call.Machine.Project.Model.Find(word)?.Is(EntityKinds.Loop) == true
                ? word
                : target.Entity().Name;
            scheduler.Exit(frame => frame.Kind is FrameKind.Loop or FrameKind.Function && frame.Name == name, searchesOthers: true);
        };
    }

    public static Action Wait(Call call)
    {
        var time = call.At(0);
        return () => call.Machine.Scheduler.Wait(time.Read().ToInteger());
    }

    public static Action Interrupt(Call call)
    {
        var (machine, newName, handler) = (call.Machine, call.NewName(), Handler(call, 2));
        var (source, priority) = (call.Get("source"), call.Find("priority"));
        var highest = (int)call.Form.Slots[^1].Range!.Max!.Value.Amount;
        return () =>
        {
            var (name, raisedBy, level) = (newName(), source.Entity().Name, Math.Clamp(priority?.Read().ToCount() ?? 0, 0, highest));
            machine.Names.Define(machine.Interrupts.Add(name, raisedBy, handler, level));
            machine.BuiltIns.Counters.Listen(raisedBy);
        };
    }

    /// <summary>What a key or interrupt runs. A function is looked up when it is needed, so it may be defined later.</summary>
    public static Block Handler(Call call, int index) => call.Arguments[index] is BlockSyntax inline
        ? call.Origin.BlockOf(inline)
        : new(() => [Instruction.Of(call.Origin.At(call.Arguments[index].Span), Invoker(call.Arguments[index], call.Origin))]);

    // LOOP names may repeat, and must not displace another entity.
    private static Loop LoopNamed(string name, NameTable names)
    {
        var holder = names.Own(name);
        var loop = holder as Loop ?? new(name);
        if (holder is null)
        {
            names.Define(loop);
        }

        return loop;
    }

    private static Action Branch(ExpressionSyntax syntax, Origin origin)
    {
        var invoke = Invoker(syntax, origin);
        if (syntax is not NameSyntax function)
        {
            return invoke;
        }

        var late = new LateFunction(function.Name, origin.Machine);
        return () =>
        {
            if (!late.TryRun())
            {
                invoke();
            }
        };
    }

    private static void Enter(Function function, Machine machine)
    {
        machine.Scheduler.Call(new(function.Body, FrameKind.Function, function.Name));
        if (machine.Observer is { } observer && function.Definition is { } definition)
        {
            observer.Called(definition);
        }
    }

    private static Action Invoker(ExpressionSyntax syntax, Origin origin)
    {
        var machine = origin.Machine;
        if (syntax is BlockSyntax inline)
        {
            var block = origin.BlockOf(inline);
            return () => machine.Scheduler.Call(new(block, FrameKind.Inline));
        }

        if (syntax is MissingSyntax)
        {
            return () => { };
        }

        var operand = Operand.Of(syntax, EntityKinds.Function | EntityKinds.Text, machine.Operands);
        (string Text, Block Block)? parsed = null;
        return () =>
        {
            var place = operand is NameOperand ? operand.Place() : default;
            if (place.Entity is Function function)
            {
                Enter(function, machine);
                return;
            }

            var value = place.Entity is null ? operand.Read() : place.Read();
            var text = value.IsNumber
                ? throw new NotSimulatedException($"Running the number {value}")
                : value.ToString().Trim();
            if (text.Length > 0 && text.All(character => char.IsLetterOrDigit(character) || character == '_')
                && Catalogue.Commands.Find(text)?.IsBare != true)
            {
                var named = new NameOperand(text, [], EntityKinds.Function, machine.Operands).Entity<Function>();
                Enter(named, machine);
                return;
            }

            parsed = parsed?.Text == text ? parsed : (text, Blocks.OfText(text, machine));
            machine.Scheduler.Call(
                new(parsed.Value.Block, FrameKind.Text, place.Entity is { } holder ? $"the text in {holder.Name}" : "a text"));
        };
    }
}
