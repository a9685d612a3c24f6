using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Recording;

/// <summary>A run's timeline as far as it has been played, to be written as a scenario.</summary>
internal sealed class RecordedRun(LiveProgram program)
{
    private const int MostSteps = 5000;

    private bool isLeft;

    public LiveProgram Program => program;

    public bool HasEnded => isLeft || IsTooLong;

    private bool IsTooLong => program.Run.Played >= MostSteps;

    /// <summary>The preview has left this run. False if the recording had ended already.</summary>
    public bool End()
    {
        var wasRunning = !HasEnded;
        isLeft = true;
        return wasRunning;
    }

    public RecordResult ToScenario(Workspace workspace, IMediaMetrics metrics)
    {
        var project = program.Project;
        var followsFinger = project.Model.References.Any(reference => reference.BuiltIn?.Name is "TOUCHX" or "TOUCHY" or "TOUCHI");
        var replay = new Replay(new(project, new() { Metrics = metrics }), namesKeys: !followsFinger);
        var inputs = program.Timeline.Inputs.Take(Math.Min(program.Run.Played, MostSteps)).ToList();
        var end = IsTooLong ? inputs[^1].Time : program.Simulator.Now;
        replay.Play(Gestures.Of(inputs, keepsDrags: followsFinger), end);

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

        return IsTooLong ? $"The scenario ends early, at the limit of {MostSteps} recorded steps." : null;
    }
}
