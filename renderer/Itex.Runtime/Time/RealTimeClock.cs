namespace Itex.Runtime.Time;

/// <summary>The date and time of day. It has a battery, so it runs on through a power cycle.</summary>
internal sealed class RealTimeClock(DateTime start)
{
    private DateTime setTo = start;
    private long setAt;

    public DateTime At(long now) =>
        setTo.AddTicks(
            Math.Min(now - setAt, (DateTime.MaxValue - setTo).Ticks / TimeSpan.TicksPerMillisecond) * TimeSpan.TicksPerMillisecond);

    public void Set(DateTime time, long now) => (setTo, setAt) = (time, now);
}
