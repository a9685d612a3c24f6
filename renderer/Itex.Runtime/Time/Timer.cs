using Itex.Runtime.Data;

namespace Itex.Runtime.Time;

/// <summary>One of TIMER0 to TIMER19.</summary>
internal sealed class Timer
{
    private const long ForEver = 0;

    private readonly VirtualClock.Alarm alarm;
    private long period;
    private long timesLeft;

    public Timer(VirtualClock clock, Action raise) => alarm = clock.NewAlarm(() =>
    {
        if (timesLeft == ForEver || --timesLeft > 0)
        {
            alarm!.SetAfter(period);
        }

        raise();
    });

    public Value Read() => Value.Of(alarm.Remaining);

    /// <summary>Takes the period, then how many times it runs: once unless given.</summary>
    public void Load(ReadOnlySpan<Value> values)
    {
        period = values[0].ToInteger();
        timesLeft = values.Length > 1 ? Math.Max(ForEver, values[1].ToInteger()) : 1;
        alarm.Cancel();
        if (period > 0)
        {
            alarm.SetAfter(period);
        }
    }
}
