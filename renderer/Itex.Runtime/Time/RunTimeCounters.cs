using Itex.Runtime.Data;

namespace Itex.Runtime.Time;

/// <summary>CNTMILLI to CNTDAYS. They are worked out when read, and tick only for an interrupt that listens.</summary>
internal sealed class RunTimeCounters(VirtualClock clock, Action<string> raise)
{
    private static readonly Dictionary<string, (long Unit, long Wrap)> Counters = new()
    {
        ["CNTMILLI"] = (1, TimeSpan.MillisecondsPerSecond),
        ["CNTSECS"] = (TimeSpan.MillisecondsPerSecond, TimeSpan.MillisecondsPerMinute),
        ["CNTMINS"] = (TimeSpan.MillisecondsPerMinute, TimeSpan.MillisecondsPerHour),
        ["CNTHOURS"] = (TimeSpan.MillisecondsPerHour, TimeSpan.MillisecondsPerDay),
        ["CNTDAYS"] = (TimeSpan.MillisecondsPerDay, TimeSpan.MillisecondsPerDay << 32),
    };

    private readonly Dictionary<string, VirtualClock.Alarm> ticking = [];
    private long zero = clock.Now;

    /// <summary>Null if the name is no run-time counter.</summary>
    public Func<Value>? Reader(string name) =>
        Counters.TryGetValue(name, out var counter) ? () => Value.Of((clock.Now - zero) % counter.Wrap / counter.Unit) : null;

    public void Listen(string name)
    {
        if (Counters.ContainsKey(name) && !ticking.ContainsKey(name))
        {
            ticking[name] = clock.NewAlarm(() =>
            {
                Schedule(name);
                raise(name);
            });
            Schedule(name);
        }
    }

    /// <summary>Sets one counter and leaves the others. A value past its range carries into the next.</summary>
    public void Set(string name, int value)
    {
        var (unit, wrap) = Counters[name];
        var current = (clock.Now - zero) % wrap / unit;
        CountFrom(zero - ((Math.Max(0, value) - current) * unit));
    }

    public void Reset() => CountFrom(clock.Now);

    private void CountFrom(long start)
    {
        zero = start;
        foreach (var name in ticking.Keys)
        {
            Schedule(name);
        }
    }

    private void Schedule(string name) => ticking[name].SetAfter(Counters[name].Wrap - ((clock.Now - zero) % Counters[name].Wrap));
}
