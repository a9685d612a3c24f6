using Itex.Runtime.Data;
using Itex.Runtime.Time;

namespace Itex.Runtime.Hardware;

internal sealed class Buzzer
{
    /// <summary>The value of ON, which as a time would be too short to hear.</summary>
    public const long On = 1;

    private readonly VirtualClock.Alarm silence;

    public Buzzer(VirtualClock clock) => silence = clock.NewAlarm(() => IsOn = false);

    public bool IsOn { get; private set; }

    public void Load(ReadOnlySpan<Value> values)
    {
        var value = Value.Join(values);
        var milliseconds = value.ToString().Equals("ON", StringComparison.OrdinalIgnoreCase) ? On : value.ToInteger();
        IsOn = milliseconds > 0;
        silence.Cancel();
        if (milliseconds > On)
        {
            silence.SetAfter(milliseconds);
        }
    }
}
