using Itex.Runtime.Coverage;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Exploring;

/// <summary>All that the search learns from one trial.</summary>
internal sealed class TrialNotes(CoverageMap map)
{
    private Simulator? simulator;
    private string? page;
    private (NameTable? Names, long Generation) variablesOf;
    private Variable[] variables = [];

    public GoalRecorder Recorder { get; } = new(new(map));

    public HashSet<string> PressedKeys { get; } = [];

    /// <summary>For each page, how many steps ended with it on top.</summary>
    public Dictionary<string, int> StepsOnPage { get; } = [];

    public HashSet<string> LeftPages { get; } = [];

    public void Begin(Simulator watched)
    {
        simulator = watched;
        Recorder.ShowedPage += NotePage;
    }

    public void Pressed(string key)
    {
        PressedKeys.Add(key);
        Recorder.Pressed(key);
    }

    /// <summary>Switching off is no way to leave a page.</summary>
    public void PowerCycled() => page = null;

    public void EndStep(int steps, long work, bool hasStopped)
    {
        NotePage();
        if (page is not null)
        {
            StepsOnPage[page] = StepsOnPage.GetValueOrDefault(page) + 1;
        }

        var names = simulator!.Machine.Names;
        if (variablesOf != (names, names.Generation))
        {
            variablesOf = (names, names.Generation);
            variables = [.. names.All<Variable>().Where(variable => variable.Count == 1).Take(ExploreLimits.WatchedVariables)];
        }

        foreach (var variable in variables)
        {
            Recorder.Holds(variable);
        }

        Recorder.EndStep(steps, work, hasStopped);
    }

    private void NotePage()
    {
        var top = simulator!.CurrentPage;
        if (top == page)
        {
            return;
        }

        if (page is not null)
        {
            LeftPages.Add(page);
        }

        page = top;
    }
}
