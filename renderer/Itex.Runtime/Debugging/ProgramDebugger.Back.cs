using Itex.Runtime.Timelines;

namespace Itex.Runtime.Debugging;

// Each of these leaves the program stopped. One that cannot go back gives a SimulatorException, and changes nothing.
public sealed partial class ProgramDebugger
{
    private const string AtFirstCommand = "This is the first command of the run.";

    // Where each step since the last free run began, so that a step back undoes a step of any kind.
    private readonly Stack<Moment> stepStarts = [];

    /// <summary>Undoes the last step, or else the last command that ran.</summary>
    public void StepBack()
    {
        if (stepStarts.TryPeek(out var start))
        {
            GoBackTo(start, StopCause.Step);
            stepStarts.Pop();
            return;
        }

        if (observer.Commands.LastBefore(Simulator.Position) is null)
        {
            observer.Commands = Search(new(Simulator.Now, Simulator.Position)).Commands;
        }

        if (observer.Commands.LastBefore(Simulator.Position) is { } position)
        {
            GoBackTo(new(Simulator.Now, position), StopCause.Step);
        }
        else
        {
            GoBackTo(new(Simulator.Now, 0), StopCause.Entry, AtFirstCommand);
        }
    }

    /// <summary>
    /// Goes back to the last hit of a breakpoint. At a run-time error with no data breakpoint set,
    /// a write to the variable at which the command failed counts as a hit.
    /// </summary>
    public void ReverseContinue()
    {
        var isAtError = Simulator.Error is not null;
        var suspect = isAtError && breakpoints.OnWrites.Length == 0 ? observer.LastRead : null;

        // The command that is shown is not in the past, even if it has run.
        var hasBegun = isAtError || IsAfterWrite;
        var limit = hasBegun ? Simulator.Position - 1 : Simulator.Position;
        var mayFind = breakpoints.All.Count > 0 || suspect is not null;
        if (mayFind && Search(new(Simulator.Now, limit), suspect, hasBegun).Latest is { } found)
        {
            GoBackTo(new(Simulator.Now, found.Position), found.Cause, found.Description);
            observer.Hold(Stop! with { BreakpointIds = found.BreakpointIds });
        }
        else
        {
            GoBackTo(new(Simulator.Now, 0), StopCause.Entry, $"No breakpoint was hit earlier. {AtFirstCommand}");
        }

        stepStarts.Clear();
    }

    /// <summary>Stops in a replay that someone else has taken to a moment of the same timeline.</summary>
    public void StopIn(TimelineRun replay)
    {
        stepStarts.Clear();
        StopInReplay(replay, new(), StopCause.Pause);
    }

    private void RememberStepStart()
    {
        var isAtCommand = IsBeforeInstruction || IsAfterWrite;
        stepStarts.Push(isAtCommand ? new(Simulator.Now, observer.Position) : new(Simulator.Now, Simulator.Position, Run.Played));
    }

    private void GoBackTo(Moment moment, StopCause cause, string? description = null)
    {
        StopInReplay(target.GoTo(moment), observer.Commands, cause);
        if (description is not null)
        {
            observer.Hold(Stop! with { Description = description });
        }
    }

    private void StopInReplay(TimelineRun replay, RecentCommands commands, StopCause cause)
    {
        var position = replay.Simulator.Position;
        var mustCountAgain = breakpoints.All.Any(breakpoint => breakpoint.Rule.CountsHits);
        var hitCounts = mustCountAgain ? Search(new(replay.Simulator.Now, position, replay.Played)).HitCounts : [];
        commands.ForgetFrom(position);
        Watch(replay, hitCounts);
        observer.Commands = commands;
        Land(cause);
        foreach (var breakpoint in breakpoints.All)
        {
            breakpoint.CountsFrom = Math.Min(breakpoint.CountsFrom ?? 0, FirstPositionAhead);
        }
    }

    /// <summary>Plays the run again, unseen, up to a moment. The breakpoints of the instruction there are counted too.</summary>
    private PastSearch Search(Moment end, VariablePart? suspect = null, bool hasLastBegun = false)
    {
        var run = target.NewSilentRun();
        var search = new PastSearch(run.Simulator, breakpoints, end.Position) { Suspect = suspect, HasLimitBegun = hasLastBegun };
        run.PlayTo(end);
        if (run.Simulator.Machine.Scheduler.Current is { Top.Upcoming: { } upcoming } activity)
        {
            search.Reached(upcoming, activity);
        }

        return search;
    }
}
