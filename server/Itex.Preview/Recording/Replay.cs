using System.Text;
using Itex.Runtime;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;

namespace Itex.Preview.Recording;

/// <summary>
/// Plays recorded gestures on a new simulator, as <c>itex test</c> will, and writes down what each one changed.
/// The expectations come from this run rather than the live one, so the scenario passes by construction.
/// </summary>
/// <param name="namesKeys">The program does not ask where the finger is, so a touch can be given as its key.</param>
/// <param name="leftOutWaits">The indexes of the gestures that follow the one before at once. The end counts as one more gesture.</param>
internal sealed class Replay(Simulator simulator, bool namesKeys, IReadOnlySet<int> leftOutWaits)
{
    private const int MostValues = 12;

    private readonly ScenarioActor actor = new(simulator);
    private readonly Readings readings = new(simulator);
    private readonly Dictionary<string, StringBuilder> sent = [];
    private Dictionary<string, ScenarioValue> values = [];
    private int hashOfSent;
    private long timeLeftOut;

    public List<ScenarioStep> Steps { get; } = [];

    /// <summary>Why it ended before the last gesture.</summary>
    public string? Problem { get; private set; }

    /// <summary>For each gesture and for the end, a hash of all that a scenario could check after it.</summary>
    public List<int> Outcomes { get; } = [];

    /// <summary>The indexes of the gestures before which there was a wait that changed nothing.</summary>
    public List<int> IdleWaits { get; } = [];

    public long Instructions => simulator.Position;

    public void Play(List<TimedStep> gestures, long end)
    {
        simulator.Traffic += KeepIfSent;
        try
        {
            Settle();
            Expect(values);
            foreach (var (time, step) in gestures)
            {
                WaitUntil(time);
                var before = values;
                Do(Named(step));
                Outcomes.Add(HashOfState());
                if (step is not (PressStep or DragStep))
                {
                    Expect(before);
                }
            }

            var atLastGesture = values;
            WaitUntil(end);
            Outcomes.Add(HashOfState());
            if (Steps is not [.., ExpectStep])
            {
                Expect(atLastGesture);
            }
        }
        catch (SimulatorException stop)
        {
            Problem = stop.Message;
        }
    }

    private void KeepIfSent(PortTraffic traffic)
    {
        if (!traffic.IsSent)
        {
            return;
        }

        var text = Encoding.Latin1.GetString(traffic.Bytes);
        hashOfSent = HashCode.Combine(hashOfSent, traffic.Port, text);
        var log = sent.GetValueOrDefault(traffic.Port) ?? (sent[traffic.Port] = new());
        if (log.Length <= Readings.LongestText)
        {
            log.Append(text);
        }
    }

    private void WaitUntil(long recordedTime)
    {
        var index = Outcomes.Count;
        var time = recordedTime - timeLeftOut;
        if (time <= simulator.Now)
        {
            return;
        }

        if (leftOutWaits.Contains(index))
        {
            timeLeftOut += time - simulator.Now;
            return;
        }

        var before = HashOfState();
        while (time > simulator.Now)
        {
            Do(new WaitStep((int)Math.Min(time - simulator.Now, Scenario.MaxMilliseconds)));
        }

        if (HashOfState() == before)
        {
            IdleWaits.Add(index);
        }
    }

    private int HashOfState()
    {
        var start = HashCode.Combine(simulator.CurrentPage, hashOfSent);
        return values.Aggregate(start, (hash, entry) => HashCode.Combine(hash, entry.Key, entry.Value));
    }

    private void Do(ScenarioStep step)
    {
        Steps.Add(step);
        actor.Act(step);
        Settle();
    }

    private void Settle()
    {
        simulator.Advance(0);
        if (simulator.Error is { } error)
        {
            throw new SimulatorException(error.Message);
        }

        values = readings.Now();
    }

    private ScenarioStep Named(ScenarioStep step) => step switch
    {
        TapStep tap => tap with { Target = Named(tap.Target) },
        HoldStep hold => hold with { Target = Named(hold.Target) },
        PressStep press => press with { Target = Named(press.Target) },
        _ => step,
    };

    private TouchTarget Named(TouchTarget target) =>
        namesKeys && target.Key is null && simulator.KeyAt(target.Point) is { } name ? new(name) : target;

    private void Expect(Dictionary<string, ScenarioValue> before)
    {
        // Output too long to write down stays unchecked, and so must all that follows it on that port.
        var ports = sent.Where(port => port.Value.Length is > 0 and <= Readings.LongestText)
            .Select(port => new Named<string>(port.Key, port.Value.ToString())).ToList();
        ports.ForEach(port => sent.Remove(port.Name));
        var changed = values.Where(entry => before.GetValueOrDefault(entry.Key) != entry.Value).Take(MostValues);
        var step = new ExpectStep
        {
            Page = simulator.CurrentPage,
            Values = [.. changed.Select(entry => new Named<ScenarioValue>(entry.Key, entry.Value))],
            Sent = [.. ports],
        };
        if (step is not { Page: null, Values: [], Sent: [] })
        {
            Steps.Add(step);
        }
    }
}
