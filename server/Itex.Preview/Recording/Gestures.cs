using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Recording;

/// <summary>Turns raw inputs into the steps that a person would write.</summary>
internal static class Gestures
{
    /// <summary>A press shorter than this is a tap, and a setting replaced sooner than this was a slider on its way.</summary>
    private const int Instant = 250;

    public static List<TimedStep> Of(IEnumerable<TimedInput> inputs, bool keepsDrags)
    {
        var gestures = new List<TimedStep>();
        foreach (var (time, step) in inputs.Where(input => keepsDrags || input.Step is not DragStep))
        {
            var (since, last) = gestures.LastOrDefault();
            switch (last, step)
            {
                case (PressStep press, ReleaseStep) when time - since <= Scenario.MaxMilliseconds:
                    var duration = (int)(time - since);
                    gestures[^1] = new(since, duration < Instant ? new TapStep(press.Target) : new HoldStep(press.Target, duration));
                    break;
                case (SetStep { Values: [var first] }, SetStep { Values: [var second] })
                    when time - since < Instant && first.Name == second.Name && first.Name.StartsWith("ADC", StringComparison.Ordinal):
                    gestures[^1] = new(time, step);
                    break;
                default:
                    gestures.Add(new(time, step));
                    break;
            }
        }

        return gestures;
    }
}
