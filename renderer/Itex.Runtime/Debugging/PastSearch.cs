using Itex.Runtime.Commands;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Debugging;

/// <summary>A place in the past at which to stop.</summary>
internal sealed record PastStop(long Position, StopCause Cause, ImmutableArray<int> BreakpointIds, string? Description);

/// <summary>Watches a replay for the last place at which a breakpoint is hit.</summary>
/// <param name="limit">The position of the instruction that the search leads up to.</param>
internal sealed class PastSearch(Simulator simulator, BreakpointSet breakpoints, long limit) : BreakpointObserver(simulator, breakpoints)
{
    /// <summary>What a failing command read. A write to it counts as a hit.</summary>
    public VariablePart? Suspect { get; init; }

    /// <summary>The instruction at the limit has begun, so an input that came just before it is in the past.</summary>
    public bool HasLimitBegun { get; init; }

    public PastStop? Latest { get; private set; }

    protected override bool WatchesWrites => base.WatchesWrites || Suspect is not null;

    protected override void ReachedCommand(CommandInstruction command, Activity activity)
    {
        foreach (var breakpoint in Breakpoints.At(command.Syntax))
        {
            if (Test(breakpoint) is { Stops: true } hit && Position < limit)
            {
                Latest = new(Position, StopCause.Breakpoint, [breakpoint.Id], hit.Problem);
            }
        }
    }

    protected override void InstructionWrote(List<VariableWrite> written, Instruction instruction, Activity activity)
    {
        if (Suspect is { } suspect && IsWritten(suspect))
        {
            var description = $"This command sets '{suspect}' to {DescribeValue(suspect)}, which the failing command reads.";
            Latest = new(Position, StopCause.Write, [], description);
        }

        var isDefinition = written.TrueForAll(write => write.IsDefinition);
        foreach (var breakpoint in Breakpoints.OnWrites.Where(breakpoint => IsWritten(breakpoint.Variable!)))
        {
            // Going forward, VAR is no hit, so it must not be counted here.
            var mayHit = !(isDefinition && breakpoint.Rule.CountsHits);
            if (mayHit && Test(breakpoint) is { Stops: true } hit)
            {
                var part = breakpoint.Variable!;
                var description = hit.Problem ?? $"This command sets '{part}' to {DescribeValue(part)}.";
                Latest = new(Position, StopCause.Write, [breakpoint.Id], description);
            }
        }

        bool IsWritten(VariablePart part) => written.Exists(write => part.Overlaps(write));
    }

    protected override void InputWrote(VariableWrite write)
    {
        if (Simulator.Position >= limit && !HasLimitBegun)
        {
            return;
        }

        var watched = Breakpoints.OnWrites
            .Where(breakpoint => breakpoint.Rule is { Condition: null, CountsHits: false, Logs: false })
            .Select(breakpoint => breakpoint.Variable);
        foreach (var part in watched.Append(Suspect).OfType<VariablePart>().Where(part => part.Overlaps(write)))
        {
            var description = $"An input from outside the program set '{part}' to {DescribeValue(part)}, before this command.";
            Latest = new(Simulator.Position, StopCause.Write, [], description);
        }
    }
}
