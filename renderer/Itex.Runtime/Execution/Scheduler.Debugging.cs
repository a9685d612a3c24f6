namespace Itex.Runtime.Execution;

// What the debug console needs of the scheduler.
internal sealed partial class Scheduler
{
    /// <summary>
    /// Runs a block from outside the program until it waits or ends, in the middle of whatever else is running.
    /// Its instructions have no position, and nothing pauses them. Gives the message of the fault that ended it, if one did.
    /// </summary>
    public string? RunAtOnce(Frame root)
    {
        var interrupted = Current;
        var activity = Start(root, Urgency.Handler);
        ready.Remove(activity);
        Current = activity;
        meter.NoteProgress();
        Settle(long.MaxValue, new(observer: null), activity, CancellationToken.None);
        meter.NoteProgress();

        var fault = Error;
        if (fault is not null)
        {
            Error = null;
            End(activity);
        }

        Current = interrupted is { IsOver: false } && !WantsRestart ? interrupted : null;
        return fault?.Message;
    }
}
