using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Debugging;

/// <summary>Where a step ends: at the next command of a chain of calls that is no deeper than this, or else at the next of any.</summary>
/// <param name="Machine">The module as it was switched on when the step began.</param>
internal sealed record StepGoal(StopCause Cause, Machine? Machine = null, Activity? Activity = null, int Depth = 0)
{
    /// <summary>An inline block, a loop and a page's body are part of the text around them, so only calls count.</summary>
    public static int DepthOf(Activity activity) =>
        activity.Frames.Count(frame => frame.Kind is FrameKind.Function or FrameKind.File or FrameKind.Text);

    public bool TakesAnyCommand(Simulator simulator) => Activity is null || Activity.IsOver || Machine != simulator.Machine;

    public bool IsReached(Activity running, Simulator simulator) =>
        TakesAnyCommand(simulator) || (running == Activity && DepthOf(running) <= Depth);
}
