namespace Itex.Runtime.Time;

/// <summary>Virtual milliseconds, and what is due when. Things due together happen in the order in which they were set.</summary>
internal sealed class VirtualClock(long now)
{
    /// <summary>Later than any run gets, and early enough that sums of times cannot overflow.</summary>
    public const long End = long.MaxValue / 4;

    // Latest first, so that the next one leaves from the end.
    private readonly List<Alarm> pending = [];

    public long Now { get; private set; } = now;

    public long? NextDue => pending.Count == 0 ? null : pending[^1].Due;

    /// <summary>Moves to a time no later than <see cref="NextDue"/>, and rings what is due then.</summary>
    public void MoveTo(long time)
    {
        Now = time;
        while (pending.Count > 0 && pending[^1] is var alarm && alarm.Due <= time)
        {
            pending.RemoveAt(pending.Count - 1);
            alarm.IsSet = false;
            alarm.Ring();
        }
    }

    public Alarm NewAlarm(Action ring) => new(this, ring);

    internal sealed class Alarm(VirtualClock clock, Action ring)
    {
        public long Due { get; private set; }

        public bool IsSet { get; set; }

        public long Remaining => IsSet ? Due - clock.Now : 0;

        public Action Ring { get; } = ring;

        /// <summary>Rings after at least one millisecond.</summary>
        public void SetAfter(long milliseconds)
        {
            Cancel();
            Due = clock.Now + Math.Clamp(milliseconds, 1, End);
            IsSet = true;
            var index = clock.pending.Count;
            while (index > 0 && clock.pending[index - 1].Due <= Due)
            {
                index--;
            }

            clock.pending.Insert(index, this);
        }

        public void Cancel()
        {
            if (IsSet)
            {
                clock.pending.Remove(this);
                IsSet = false;
            }
        }
    }
}
