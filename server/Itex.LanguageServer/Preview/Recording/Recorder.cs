using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Workspaces;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview.Recording;

/// <summary>Notes what the user does to one run, from its start.</summary>
internal sealed class Recorder(LiveProgram program)
{
    private const int MostSteps = 5000;

    private readonly List<(long Time, ScenarioStep Step)> steps = [];
    private long? end;

    public LiveProgram Program => program;

    public void Add(ScenarioStep step)
    {
        if (end is null)
        {
            steps.Add((program.Simulator.Now, step));
            end = steps.Count == MostSteps ? program.Simulator.Now : null;
        }
    }

    /// <summary>Keeps the steps so far and takes no more. False if it had ended already.</summary>
    public bool Interrupt()
    {
        var wasRunning = end is null;
        end ??= program.Simulator.Now;
        return wasRunning;
    }

    public RecordResult Finish(Snapshot snapshot, IMediaMetrics metrics)
    {
        var project = program.Project;
        var followsFinger = project.Model.References.Any(reference => reference.BuiltIn?.Name is "TOUCHX" or "TOUCHY" or "TOUCHI");
        var replay = new Replay(new(project, new() { Metrics = metrics }), namesKeys: !followsFinger);
        replay.Play(Gestures.Of(steps, keepsDrags: followsFinger), end ?? program.Simulator.Now);

        var hasNeighbours = snapshot.Workspace.ProjectsOf(project.CardFolder).Count > 1;
        var scenario = new Scenario([.. replay.Steps]) { Main = hasNeighbours ? project.Main.Path.Name : null };
        var caveat = replay.Problem is { } problem ? $"The scenario ends early, and will fail there. {problem}"
            : steps.Count == MostSteps ? $"The scenario ends early, at the limit of {MostSteps} recorded steps."
            : null;
        return new(ScenarioWriter.Write(scenario), snapshot.UriOf(project.CardFolder), caveat);
    }
}
