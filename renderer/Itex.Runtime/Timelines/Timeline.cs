using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Timelines;

/// <summary>An input, and the moment at which the program got it.</summary>
/// <param name="Time">In virtual milliseconds.</param>
/// <param name="Step">A step that takes no time, so no tap, hold or wait.</param>
public sealed record TimedInput(long Time, ScenarioStep Step)
{
    /// <summary>
    /// The <see cref="Simulator.Position"/> at which it came, if the program was in the middle of its work.
    /// Null if the program had done all that was due.
    /// </summary>
    public long? Position { get; init; }
}

/// <summary>
/// The inputs of a run, in order. The interpreter is deterministic, so a project and a timeline are the whole run.
/// </summary>
public sealed class Timeline
{
    private readonly List<TimedInput> inputs = [];

    public IReadOnlyList<TimedInput> Inputs => inputs;

    /// <summary>The latest virtual time that the run has come to.</summary>
    public long End { get; private set; }

    /// <summary>The inputs that a scenario's steps give. Its checks are left out.</summary>
    public static Timeline Of(IEnumerable<ScenarioStep> steps)
    {
        var timeline = new Timeline();
        foreach (var step in steps)
        {
            timeline.Append(step);
        }

        return timeline;
    }

    /// <summary>Adds a step of a scenario at the end.</summary>
    public void Append(ScenarioStep step)
    {
        switch (step)
        {
            case TapStep tap:
                Append(new HoldStep(tap.Target, 0) { Span = step.Span });
                break;
            case HoldStep hold:
                Add(new(End, new PressStep(hold.Target) { Span = step.Span }));
                Add(new(End + hold.Milliseconds, new ReleaseStep { Span = step.Span }));
                break;
            case WaitStep wait:
                ExtendTo(End + wait.Milliseconds);
                break;
            case ExpectStep or ScreenshotStep:
                break;
            default:
                Add(new(End, step));
                break;
        }
    }

    internal void Add(TimedInput input)
    {
        inputs.Add(input);
        ExtendTo(input.Time);
    }

    internal void ExtendTo(long time) => End = Math.Max(End, time);

    /// <summary>Keeps so many inputs, and ends at that time.</summary>
    internal void CutBack(int count, long time)
    {
        inputs.RemoveRange(count, inputs.Count - count);
        End = time;
    }
}
