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

    /// <summary>For a touch at a point, the key that lay there.</summary>
    public TouchedKey? Key { get; init; }

    /// <summary>A run-time error had stopped the program, which therefore did not answer.</summary>
    public bool WasIgnored { get; init; }

    internal int Bytes => Step is SendStep send ? send.Ports.Sum(port => port.Value.Length) : 0;
}

/// <summary>
/// The inputs of a run, in order. The interpreter is deterministic, so a project and a timeline are the whole run.
/// </summary>
public sealed class Timeline
{
    public const int MostInputs = 50_000;

    /// <summary>In all the inputs that are sent to ports.</summary>
    public const int MostBytes = 4 << 20;

    private readonly List<TimedInput> inputs = [];
    private long bytes;

    public IReadOnlyList<TimedInput> Inputs => inputs;

    /// <summary>The latest virtual time that the run has come to.</summary>
    public long End { get; private set; }

    /// <summary>An input has found no room. The timeline keeps those before it, but is no longer the whole run.</summary>
    public bool IsFull { get; private set; }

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

    /// <summary>False if the timeline is full.</summary>
    internal bool TryAdd(TimedInput input)
    {
        IsFull = IsFull || inputs.Count >= MostInputs || bytes + input.Bytes > MostBytes;
        if (!IsFull)
        {
            Add(input);
        }

        return !IsFull;
    }

    internal void Add(TimedInput input)
    {
        inputs.Add(input);
        bytes += input.Bytes;
        ExtendTo(input.Time);
    }

    internal void ExtendTo(long time) => End = Math.Max(End, time);

    /// <summary>Keeps so many inputs, and ends at that time.</summary>
    internal void CutBack(int count, long time)
    {
        bytes -= inputs.Skip(count).Sum(input => input.Bytes);
        inputs.RemoveRange(count, inputs.Count - count);
        End = time;
    }
}
