using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Recording;

/// <summary>Notes what the user does to one run, from its start.</summary>
internal sealed class RecordedRun(LiveProgram program)
{
    private const int MostSteps = 5000;

    private readonly List<TimedStep> steps = [];
    private long? end;

    public LiveProgram Program => program;

    public bool HasEnded => end is not null;

    public void Add(ScenarioStep step)
    {
        if (end is null)
        {
            steps.Add(new(program.Simulator.Now, step));
            end = steps.Count == MostSteps ? program.Simulator.Now : null;
        }
    }

    /// <summary>Keeps the steps so far and takes no more. False if it had ended already.</summary>
    public bool End()
    {
        var wasRunning = end is null;
        end ??= program.Simulator.Now;
        return wasRunning;
    }

    public RecordResult ToScenario(Workspace workspace, IMediaMetrics metrics)
    {
        var project = program.Project;
        var followsFinger = project.Model.References.Any(reference => reference.BuiltIn?.Name is "TOUCHX" or "TOUCHY" or "TOUCHI");
        var replay = new Replay(new(project, new() { Metrics = metrics }), namesKeys: !followsFinger);
        replay.Play(Gestures.Of(steps, keepsDrags: followsFinger), end ?? program.Simulator.Now);

        var hasNeighbours = workspace.ProjectsOf(project.CardFolder).Count > 1;
        var scenario = new Scenario([.. replay.Steps]) { Main = hasNeighbours ? project.Main.Path.Name : null };
        return new(ScenarioWriter.Write(scenario), project.CardFolder, WhyCutShort(replay));
    }

    private string? WhyCutShort(Replay replay)
    {
        if (replay.Problem is { } problem)
        {
            return $"The scenario ends early, and will fail there. {problem}";
        }

        return steps.Count == MostSteps ? $"The scenario ends early, at the limit of {MostSteps} recorded steps." : null;
    }
}
