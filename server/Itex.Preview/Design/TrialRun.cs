using Itex.Language.Projects;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Every page of one version of a program, as start-up leaves it.</summary>
internal sealed class TrialRun
{
    public TrialRun(Project project, IMediaMetrics metrics)
    {
        var simulator = new Simulator(project, new() { Metrics = metrics, UsesPlaceholders = true });
        simulator.Advance(0, LiveProgram.StepsToStart);
        var stills = simulator.RunAheadToEachPage().ConvertAll(page => page.Still.Pages[0]);
        var remaining = simulator.Pages.ToHashSet();
        Pages = stills.ToDictionary(page => page.Name, page => remaining.Contains(page.Name) ? simulator.WholePage(page.Name) : page);
        Items = Pages.Values.SelectMany(page => page.Items).DistinctBy(item => item.Name).ToDictionary(item => item.Name);
        Visible = [.. stills.SelectMany(page => page.Items).Select(item => item.Name)];
        Error = simulator.Error?.Message;
    }

    /// <summary>With their hidden components.</summary>
    public Dictionary<string, ScenePage> Pages { get; }

    public Dictionary<string, SceneItem> Items { get; }

    public HashSet<string> Visible { get; }

    public string? Error { get; }
}
