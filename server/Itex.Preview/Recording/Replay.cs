using System.Text;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Recording;

/// <summary>
/// Plays recorded gestures on a new simulator, as <c>itex test</c> will, and writes down what each one changed.
/// The expectations come from this run rather than the live one, so the scenario passes by construction.
/// </summary>
/// <param name="namesKeys">The program does not ask where the finger is, so a touch can be given as its key.</param>
internal sealed class Replay(Simulator simulator, bool namesKeys)
{
    private const int MostValues = 12;
    private const int LongestText = 1000;

    private readonly ScenarioActor actor = new(simulator);
    private readonly Dictionary<string, StringBuilder> sent = [];

    public List<ScenarioStep> Steps { get; } = [];

    /// <summary>Why it ended before the last gesture.</summary>
    public string? Problem { get; private set; }

    public void Play(List<TimedStep> gestures, long end)
    {
        simulator.Traffic += traffic =>
        {
            if (traffic.IsSent && (sent.GetValueOrDefault(traffic.Port) ?? (sent[traffic.Port] = new())) is { Length: <= LongestText } log)
            {
                log.Append(Encoding.Latin1.GetString(traffic.Bytes));
            }
        };
        try
        {
            Settle();
            Expect(Values());
            foreach (var (time, step) in gestures)
            {
                WaitUntil(time);
                var before = Values();
                Do(Named(step));
                if (step is not (PressStep or DragStep))
                {
                    Expect(before);
                }
            }

            var atLastGesture = Values();
            WaitUntil(end);
            Expect(atLastGesture);
        }
        catch (SimulatorException stop)
        {
            Problem = stop.Message;
        }
    }

    private void WaitUntil(long time)
    {
        while (time > simulator.Now)
        {
            Do(new WaitStep((int)Math.Min(time - simulator.Now, Scenario.MaxMilliseconds)));
        }
    }

    private void Do(ScenarioStep step)
    {
        if (step is CommandStep)
        {
            throw new SimulatorException("A scenario has no step for a command from the debug console.");
        }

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
        var ports = sent.Where(port => port.Value.Length is > 0 and <= LongestText)
            .Select(port => new Named<string>(port.Key, port.Value.ToString())).ToList();
        ports.ForEach(port => sent.Remove(port.Name));
        var changed = Values().Where(entry => before.GetValueOrDefault(entry.Key) != entry.Value).Take(MostValues);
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

    /// <summary>What the user can see comes first: the texts on the screen and the outputs, then the variables.</summary>
    private Dictionary<string, ScenarioValue> Values()
    {
        var values = new Dictionary<string, ScenarioValue>();
        var names = simulator.Scene.Pages.SelectMany(page => page.Items).OfType<TextItem>().Select(item => item.Name)
            .Concat(simulator.Hardware.Pins.Where(pin => pin.IsOutput).Select(pin => pin.Name))
            .Concat(simulator.Variables.Where(variable => variable is { Dimensions: [], PointerTarget: null })
                .Select(variable => variable.Name));
        foreach (var name in names)
        {
            if (Read(name) is { Text.Length: <= LongestText } value && double.IsFinite(value.Number ?? 0))
            {
                values[name] = value;
            }
        }

        return values;
    }

    /// <summary>Null for a text that is still on the screen but has been deleted.</summary>
    private ScenarioValue? Read(string name)
    {
        try
        {
            var value = simulator.Read(name);
            return new(value.ToString(), value.IsNumber ? value.ToDouble() : null);
        }
        catch (SimulatorException)
        {
            return null;
        }
    }
}
