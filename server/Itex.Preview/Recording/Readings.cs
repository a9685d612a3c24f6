using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Recording;

/// <summary>The values of a run that a scenario can check. A text that has never changed is a label, and is not among them.</summary>
internal sealed class Readings(Simulator simulator)
{
    public const int LongestText = 1000;

    private readonly HashSet<string> seenPages = [];
    private readonly Dictionary<string, ScenarioValue> labels = [];
    private readonly HashSet<string> changedTexts = [];

    /// <summary>What the user can see comes first: the texts on the screen and the outputs, then the variables.</summary>
    public Dictionary<string, ScenarioValue> Now()
    {
        // A text may change while its page is out of view.
        foreach (var page in simulator.Pages.Where(seenPages.Add))
        {
            NoteTexts(TextsOn(simulator.WholePage(page)));
        }

        var shownTexts = simulator.Scene.Pages.SelectMany(TextsOn).ToList();
        NoteTexts(shownTexts);
        var outputs = simulator.Hardware.Pins.Where(pin => pin.IsOutput).Select(pin => pin.Name);
        var variables = simulator.Variables.Where(variable => variable is { Dimensions: [], PointerTarget: null });
        var values = new Dictionary<string, ScenarioValue>();
        foreach (var name in shownTexts.Where(changedTexts.Contains).Concat(outputs).Concat(variables.Select(variable => variable.Name)))
        {
            if (Read(name) is { Text.Length: <= LongestText } value && double.IsFinite(value.Number ?? 0))
            {
                values[name] = value;
            }
        }

        return values;
    }

    private static IEnumerable<string> TextsOn(ScenePage page) => page.Items.OfType<TextItem>().Select(item => item.Name);

    private void NoteTexts(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            if (Read(name) is { } value && !labels.TryAdd(name, value) && labels[name] != value)
            {
                changedTexts.Add(name);
            }
        }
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
