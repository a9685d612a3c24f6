using Itex.Runtime.Commands;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Debugging;

/// <summary>A hit that a breakpoint's rule lets through.</summary>
/// <param name="Problem">Why its condition could not be tested.</param>
internal sealed record Hit(Breakpoint Breakpoint, string? Problem = null)
{
    public bool Stops => Problem is not null || !Breakpoint.Rule.Logs;
}

/// <summary>Watches one run for the hits of breakpoints, and counts them.</summary>
internal abstract class BreakpointObserver : IRunDebugger, IVariableObserver
{
    private readonly List<VariableWrite> writes = [];

    protected BreakpointObserver(Simulator simulator, BreakpointSet breakpoints)
    {
        Simulator = simulator;
        Breakpoints = breakpoints;
        simulator.Machine.Lasting.Control.Debugger = this;
        simulator.Machine.Lasting.Variables.Observer = this;
    }

    public Dictionary<Breakpoint, long> HitCounts { get; init; } = [];

    public RecentCommands Commands { get; set; } = new();

    /// <summary>The instruction that was looked at last. It is not looked at twice.</summary>
    public Instruction? Instruction { get; private set; }

    /// <summary>The position of <see cref="Instruction"/>.</summary>
    public long Position { get; private set; } = -1;

    /// <summary>The chain of calls that <see cref="Instruction"/> belongs to.</summary>
    public Activity? Activity { get; private set; }

    protected BreakpointSet Breakpoints { get; }

    protected Simulator Simulator { get; }

    /// <summary>False while an input is being given.</summary>
    protected bool IsInInstruction => !HasFinished && Simulator.Position == Position + 1 && Simulator.Error is null;

    protected virtual bool WatchesWrites => Breakpoints.OnWrites.Length > 0;

    private bool HasFinished { get; set; }

    public virtual void WasRead(in Place place)
    {
    }

    public void WasWritten(in VariableWrite write)
    {
        if (!WatchesWrites)
        {
            return;
        }

        if (IsInInstruction)
        {
            writes.Add(write);
        }
        else
        {
            InputWrote(write);
        }
    }

    public void Reached(Instruction instruction, Activity activity)
    {
        var isNew = Simulator.Position != Position || instruction != Instruction;
        if (isNew && MoveTo(instruction, activity) is { } command)
        {
            ReachedCommand(command, activity);
        }
    }

    public void Finished(Instruction instruction, Activity activity)
    {
        HasFinished = true;
        if (writes.Count > 0)
        {
            InstructionWrote(writes, instruction, activity);
            writes.Clear();
        }
    }

    /// <summary>
    /// Takes the instruction as looked at. Gives it if the user can stop at it: text from a variable or a port has no place to show.
    /// </summary>
    public CommandInstruction? MoveTo(Instruction instruction, Activity activity)
    {
        Instruction = instruction;
        Position = Simulator.Position;
        Activity = activity;
        HasFinished = false;
        writes.Clear();
        if (instruction is not CommandInstruction { Location: not null } command)
        {
            return null;
        }

        Commands.Add(Position);
        return command;
    }

    public void Detach()
    {
        Simulator.Machine.Lasting.Control.Debugger = null;
        Simulator.Machine.Lasting.Variables.Observer = null;
    }

    protected abstract void ReachedCommand(CommandInstruction command, Activity activity);

    protected abstract void InstructionWrote(List<VariableWrite> written, Instruction instruction, Activity activity);

    protected virtual void InputWrote(VariableWrite write)
    {
    }

    /// <summary>Counts a hit at the present instruction. Null if the rule does not let it through.</summary>
    protected Hit? Test(Breakpoint breakpoint)
    {
        var rule = breakpoint.Rule;
        if (rule.CountsHits && Position < breakpoint.CountsFrom)
        {
            return null;
        }

        try
        {
            if (rule.Condition?.HoldsIn(Simulator) == false)
            {
                return null;
            }
        }
        catch (SimulatorException problem)
        {
            return new(breakpoint, $"The condition '{rule.Condition!.Text}' cannot be tested. {problem.Message}");
        }

        if (!rule.CountsHits)
        {
            return new(breakpoint);
        }

        var count = HitCounts.GetValueOrDefault(breakpoint) + 1;
        HitCounts[breakpoint] = count;
        return rule.Allows(count) ? new(breakpoint) : null;
    }

    protected string DescribeValue(VariablePart part)
    {
        try
        {
            return new Inspector(Simulator).Evaluate(part.ToString()).Summary;
        }
        catch (SimulatorException)
        {
            return "a new value";
        }
    }
}
