using Itex.Language.Syntax;
using Itex.Runtime.Commands;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime;

public sealed partial class Simulator
{
    /// <summary>A debugger has stopped the program. No advance runs a command or moves the clock.</summary>
    public bool IsHeld
    {
        get => lasting.Control.IsHeld;
        internal set => lasting.Control.IsHeld = value;
    }

    /// <summary>The program has changed something on the screen, which shows only after its next redraw.</summary>
    public bool IsRedrawPending => machine.Screen.Pending.ChangesScreen;

    /// <summary>What went wrong in the latest <see cref="RunCommands"/>; null if nothing did.</summary>
    public string? CommandProblem { get; private set; }

    /// <summary>
    /// Runs commands now, ahead of whatever the program is in the middle of. Those after a WAIT run later, as a handler does.
    /// A run-time error ends only these commands.
    /// </summary>
    /// <exception cref="SimulatorException">None of them has run: they have a syntax error, or the program has stopped.</exception>
    internal void RunCommands(string text)
    {
        if (Error is not null)
        {
            throw new SimulatorException("The program has stopped at a run-time error, so it runs no commands. Step back first.");
        }

        if (SyntaxTree.Parse(text).Errors.FirstOrDefault(error => !error.IsWarning) is { } mistake)
        {
            throw new SimulatorException(mistake.Message);
        }

        CommandProblem = machine.Scheduler.RunAtOnce(new(Blocks.OfText(text, machine), FrameKind.Text, "the debug console"));
    }

    /// <summary>Looks inside. That is no work of the program's, so no limit counts it and no observer hears of it.</summary>
    internal T Inspect<T>(Func<Machine, T> look)
    {
        var stepsBefore = lasting.Meter.Total;
        var observer = lasting.Variables.Observer;
        lasting.Variables.Observer = null;
        try
        {
            return ForCaller(() => look(machine));
        }
        finally
        {
            lasting.Variables.Observer = observer;
            lasting.Meter.Charge(stepsBefore - lasting.Meter.Total);
        }
    }
}
