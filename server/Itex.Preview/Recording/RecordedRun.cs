using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Recording;

/// <summary>A run's timeline as far as it has been played, to be written as a scenario.</summary>
internal sealed class RecordedRun(LiveProgram program)
{
    private const int MostSteps = 5000;

    private bool isLeft;

    public LiveProgram Program => program;

    public bool HasEnded => isLeft || IsTooLong;

    private bool IsTooLong => program.Run.Played >= MostSteps || program.Timeline.IsFull;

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
        var played = program.Timeline.Inputs.Take(Math.Min(program.Run.Played, MostSteps)).ToList();
        var inputs = played.TakeWhile(input => input.Step is not CommandStep).ToList();
        var end = IsTooLong ? played.LastOrDefault()?.Time ?? 0 : program.Simulator.Now;
        if (inputs.Count < played.Count)
        {
            end = played[inputs.Count].Time;
        }

        var followsFinger = Reads(name => name is "TOUCHX" or "TOUCHY" or "TOUCHI");
        var gestures = Gestures.Of(WithSameStart(inputs), keepsDrags: followsFinger);
        var replay = LeanReplay.Of(leftOutWaits =>
        {
            var trial = new Replay(new(project, new() { Metrics = metrics }), namesKeys: !followsFinger, leftOutWaits);
            trial.Play(gestures, end);
            return trial;
        });

        // A scenario needs a step, even for a program that shows and sends nothing.
        var steps = replay.Steps.DefaultIfEmpty(new WaitStep(0));
        var hasNeighbours = workspace.ProjectsOf(project.CardFolder).Count > 1;
        var scenario = new Scenario([.. steps]) { Main = hasNeighbours ? project.Main.Path.Name : null };
        return new(ScenarioWriter.Write(scenario), project.CardFolder, WhyCutShort(replay, inputs.Count < played.Count));
    }

    /// <summary>A scenario has no fractions of a second.</summary>
    private static TimedInput InWholeSeconds(TimedInput input) => input.Step is ClockStep { Time: var time }
        ? input with { Step = new ClockStep(time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond))) }
        : input;

    private bool Reads(Func<string, bool> isWanted) =>
        program.Project.Model.References.Any(reference => reference.BuiltIn is { } builtIn && isWanted(builtIn.Name));

    /// <summary>A scenario's steps come after start-up, but the preview sets the clock and the levels before it.</summary>
    private IEnumerable<TimedInput> WithSameStart(List<TimedInput> inputs)
    {
        var start = inputs.TakeWhile(input => input is { Position: 0, Step: SetStep }).ToList();
        var rest = inputs.Skip(start.Count);
        if (start.Count > 0)
        {
            start.Add(new(0, new PowerCycleStep()));
        }

        var hasOwnClock = program.FirstClock != new SimulatorOptions().Clock;
        if (hasOwnClock && Reads(name => name.StartsWith("RTC", StringComparison.Ordinal)))
        {
            start.Insert(0, new(0, new ClockStep(program.FirstClock)));
        }

        return start.Concat(rest).Select(InWholeSeconds);
    }

    private string? WhyCutShort(Replay replay, bool hasUnwrittenStep)
    {
        if (replay.Problem is { } problem)
        {
            return $"The scenario ends early, and will fail there. {problem}";
        }

        if (hasUnwrittenStep)
        {
            return "The scenario ends early, at a command from the debug console. A scenario has no step for that.";
        }

        if (program.Run.Played >= MostSteps)
        {
            return $"The scenario ends early, at the limit of {MostSteps} recorded steps.";
        }

        return IsTooLong ? "The scenario ends early, at the limit of the bytes that a timeline keeps." : null;
    }
}
