using Itex.Runtime.Commands;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Debugging;

/// <summary>Watches the program that the user sees, and holds it at breakpoints and at the end of a step.</summary>
internal sealed class StopObserver(Simulator simulator, BreakpointSet breakpoints, Action<string, ProgramLocation?> log)
    : BreakpointObserver(simulator, breakpoints)
{
    private const string StartUp = "start-up";

    private Place lastRead;
    private long lastReadPosition = -1;

    public StepGoal? Goal { get; set; }

    /// <summary>Set while the run is held.</summary>
    public RunStop? Stop { get; private set; }

    /// <summary>The module as it was switched on when the run was last held.</summary>
    public Machine? HeldMachine { get; private set; }

    /// <summary>
    /// What the latest instruction read last. If it failed, that is the index, the divisor or the pointer at which it did.
    /// </summary>
    public VariablePart? LastRead =>
        lastReadPosition == Position && lastRead.Entity is Variable read ? VariablePart.Of(read, lastRead.Offset, lastRead.Depth) : null;

    public override void WasRead(in Place place)
    {
        if (IsInInstruction)
        {
            lastRead = place;
            lastReadPosition = Position;
        }
    }

    public void Hold(RunStop stop)
    {
        var isStartUp = stop.CallStack is [.., var first] && first.Name == Simulator.Project.Main.Path.Name;
        Stop = isStartUp ? stop with { CallStack = [.. stop.CallStack[..^1], stop.CallStack[^1] with { Name = StartUp }] } : stop;
        Goal = null;
        HeldMachine = Simulator.Machine;
        Simulator.IsHeld = true;
    }

    public void Release(StepGoal? goal)
    {
        Stop = null;
        Goal = goal;
        Simulator.IsHeld = false;
    }

    protected override void ReachedCommand(CommandInstruction command, Activity activity)
    {
        if (Breakpoints.At(command.Syntax) is { Length: > 0 } candidates && StoppingHits(candidates, command) is { Count: > 0 } hits)
        {
            Hold(new(StopCause.Breakpoint, activity.CallStack(command.Location))
            {
                BreakpointIds = [.. hits.Select(hit => hit.Breakpoint.Id)],
                Description = hits.Find(hit => hit.Problem is not null)?.Problem,
            });
        }
        else if (Goal is { } goal && goal.IsReached(activity, Simulator))
        {
            Hold(new(goal.Cause, activity.CallStack(command.Location)));
        }
    }

    protected override void InstructionWrote(List<VariableWrite> written, Instruction instruction, Activity activity)
    {
        var candidates = Breakpoints.OnWrites.Where(
            breakpoint => written.Exists(write => !write.IsDefinition && breakpoint.Variable!.Overlaps(write)));
        if (StoppingHits(candidates, instruction) is not [var first, ..] hits)
        {
            return;
        }

        var part = first.Breakpoint.Variable!;
        Hold(new(StopCause.Write, activity.CallStack())
        {
            BreakpointIds = [.. hits.Select(hit => hit.Breakpoint.Id)],
            Description = first.Problem ?? $"This command has set '{part}' to {DescribeValue(part)}.",
        });
    }

    /// <summary>Writes the log messages of the other hits.</summary>
    private List<Hit> StoppingHits(IEnumerable<Breakpoint> candidates, Instruction instruction)
    {
        var hits = candidates.Select(Test).OfType<Hit>().ToList();
        foreach (var hit in hits.Where(hit => !hit.Stops))
        {
            log(hit.Breakpoint.Rule.MessageIn(Simulator), instruction.Location);
        }

        return hits.FindAll(hit => hit.Stops);
    }
}
