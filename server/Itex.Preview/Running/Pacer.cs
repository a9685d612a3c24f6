using System.Diagnostics;
using Itex.Runtime;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Running;

/// <summary>Keeps a simulator's virtual time in step with the wall clock, in slices short enough to leave the thread responsive.</summary>
internal sealed class Pacer(TimelineRun run)
{
    public const int StepsPerSlice = 30_000;

    /// <summary>A program that cannot keep up rests this many times as long as it ran, and its clock runs slow.</summary>
    private const int RestFactor = 2;

    private static readonly TimeSpan ShortestTick = TimeSpan.FromMilliseconds(30);

    private readonly Simulator simulator = run.Simulator;
    private readonly Stopwatch real = Stopwatch.StartNew();
    private (TimeSpan Real, long Virtual) anchor = (TimeSpan.Zero, run.Simulator.Now);
    private TimeSpan notBefore;
    private double speed;

    /// <summary>The time until the next slice is wanted; null if only an input could change anything.</summary>
    public TimeSpan? TimeUntilDue
    {
        get
        {
            if (run.NextDue is not { } virtualDue || speed is not > 0)
            {
                return null;
            }

            var realDue = anchor.Real.TotalMilliseconds + ((virtualDue - anchor.Virtual) / speed);
            var remaining = Math.Max(realDue, notBefore.TotalMilliseconds) - real.Elapsed.TotalMilliseconds;
            return TimeSpan.FromMilliseconds(Math.Clamp(remaining, 0, int.MaxValue));
        }
    }

    private long Target => anchor.Virtual + (long)((real.Elapsed - anchor.Real).TotalMilliseconds * speed);

    /// <summary>Virtual milliseconds to each real one; 0 stops the clock.</summary>
    public void SetSpeed(double value)
    {
        if (value != speed)
        {
            anchor = (real.Elapsed, Math.Max(Target, simulator.Now));
            speed = value;
        }
    }

    /// <summary>Goes on from the simulator's time, which has jumped ahead.</summary>
    public void ContinueFromNow() => anchor = (real.Elapsed, simulator.Now);

    /// <summary>Runs a slice now, so that an input is dated to when it came and answered without waiting for a tick.</summary>
    public void Run()
    {
        var started = real.Elapsed;
        notBefore = started + ShortestTick;
        if (run.AdvanceTo(Target, StepsPerSlice) == RunState.Paused)
        {
            anchor = (real.Elapsed, simulator.Now);
            notBefore = anchor.Real + ((anchor.Real - started) * RestFactor);
        }
    }
}
