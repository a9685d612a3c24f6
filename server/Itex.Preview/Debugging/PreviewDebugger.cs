using Itex.Language.Files;
using Itex.Preview.Messages;
using Itex.Preview.Presenting;
using Itex.Preview.Running;
using Itex.Runtime.Debugging;

namespace Itex.Preview.Debugging;

/// <summary>A debug session's work on the program's thread: it starts the program in a preview session, and moves it.</summary>
internal sealed partial class PreviewDebugger
{
    private const string IsRunning = "The program is running. Pause it first.";
    private const string CannotPassError = "A program cannot run on after a run-time error. Go back, or restart it.";

    private readonly PreviewHost host;
    private readonly bool hasPreview;
    private readonly Action<DebugEvent> send;
    private DebugLaunch? launch;
    private PreviewSession? session;
    private ProgramDebugger? program;
    private DebugValues? values;
    private ScenarioFeed? scenario;
    private ScenarioPacer scenarioPacer = new();
    private bool hasEnded;

    /// <param name="hasPreview">Somebody can watch the program and tap its keys.</param>
    public PreviewDebugger(PreviewHost host, bool hasPreview, Action<DebugEvent> send)
    {
        this.host = host;
        this.hasPreview = hasPreview;
        this.send = send;
        Breakpoints = new(send, ApplyBreakpoints);
    }

    public BreakpointList Breakpoints { get; }

    public bool StopsOnError { get; set; } = true;

    public DebugValues Values => values ?? throw NotRunning();

    /// <summary>The program is stopped, in the middle of a step or playing a scenario, so the wall clock must not move it.</summary>
    public bool OwnsClock => program is { Stop: not null } or { HurriesUntil: not null } or { Scenario: not null };

    private ProgramDebugger Program => program ?? throw NotRunning();

    public FilePath Launch(DebugLaunch wanted)
    {
        var project = LaunchedProgram.Load(host.LatestWorkspace, wanted).Project;
        launch = wanted;
        Breakpoints.BindTo(project);
        return project.Main.Path;
    }

    public void Start()
    {
        if (program is null)
        {
            Restart();
        }
    }

    public void Restart()
    {
        if (launch is null || hasEnded)
        {
            throw NotRunning();
        }

        var (project, opened) = LaunchedProgram.Load(host.LatestWorkspace, launch);
        program?.Detach();
        session = host.SessionForDebugger();
        scenario = opened?.NewFeed(session.Renderer);
        scenario?.Failed += ReportFailure;
        scenarioPacer = new();

        var run = session.StartDebugging(this, project, playsScenario: scenario is not null).Run;
        program = new(session, run, scenario, stopsOnEntry: launch is { StopOnEntry: true, NoDebug: false });
        program.Logged += (message, location) => send(new OutputEvent(OutputKind.Message, $"{message}\n", Locations.Of(location)));
        values = new(program, send);
        reportedNotes.Clear();
        Breakpoints.BindTo(project);
    }

    public void Move(Movement movement)
    {
        if (session?.LoadedProgram() is { } shown)
        {
            Follow(shown);
        }

        if (Program.Stop is null)
        {
            if (movement == Movement.Continue)
            {
                return;
            }

            throw new DebugException(IsRunning);
        }

        var waitsForRestart = Program.Simulator.Error is not null && hasPreview && scenario is null;
        var goesBack = movement is Movement.StepBack or Movement.ReverseContinue;
        var playsRestart = movement == Movement.Continue && Program.Run.HasPowerCycleAhead;
        if (waitsForRestart && !goesBack && !playsRestart)
        {
            throw new DebugException(CannotPassError);
        }

        Action move = movement switch
        {
            Movement.StepOver => () => Program.Step(StepKind.Over),
            Movement.StepIn => () => Program.Step(StepKind.In),
            Movement.StepOut => () => Program.Step(StepKind.Out),
            Movement.StepBack => Program.StepBack,
            Movement.ReverseContinue => Program.ReverseContinue,
            _ => Program.Continue,
        };
        move();
        reportedStop = null;
    }

    public void Pause()
    {
        if (Program.Simulator.Error is not null && Program.Stop is null)
        {
            Program.StopHere(StopCause.Error);
        }

        Program.Pause();
    }

    /// <summary>Takes each new run of the preview before it starts.</summary>
    public void Watch(LiveProgram created)
    {
        scenario?.Listen(created.Simulator);
        if (launch is { ReportsSentBytes: true })
        {
            created.SentFirstTime += ReportSent;
        }
    }

    /// <summary>Runs a slice of what does not follow the preview's clock, and gives the time until the next.</summary>
    public TimeSpan? Work(LiveProgram shown, ViewParams view)
    {
        Follow(shown);
        Program.FollowInputs();
        var isWatchedScenario = hasPreview && scenario is not null;
        if (Program.Stop is not null || Program.HurriesUntil is not null)
        {
            scenarioPacer.Interrupt();
        }

        if (Program.Stop is not null)
        {
            return null;
        }

        if (Program.HurriesUntil is not null)
        {
            Program.Hurry(Pacer.StepsPerSlice);
            shown.Pacer.ContinueFromNow();
            session!.ShowChange(isStopped: false);
            return TimeSpan.Zero;
        }

        if (scenario is not { NextTime: { } next })
        {
            return null;
        }

        session!.ShowChange(isStopped: false);
        if (isWatchedScenario)
        {
            return scenarioPacer.Run(Program, view, session.IsOpen);
        }

        Program.AdvanceTo(next, Pacer.StepsPerSlice);
        return TimeSpan.Zero;
    }

    /// <summary>Ends the session from this side.</summary>
    public void End(string? message, int exitCode = 0)
    {
        if (message is not null)
        {
            send(new OutputEvent(exitCode == 0 ? OutputKind.Message : OutputKind.Problem, $"{message}\n"));
        }

        Leave();
        send(new EndedEvent(exitCode));
    }

    /// <summary>Lets the program run on in the preview.</summary>
    public void Leave()
    {
        hasEnded = true;
        program?.Detach();
        session?.StopDebugging();
        session = null;
        program = null;
        values = null;
    }

    private DebugException NotRunning() => new(hasEnded ? "The debug session has ended." : "The program has not started.");

    private void ApplyBreakpoints() => program?.SetBreakpoints(launch is { NoDebug: true } ? [] : Breakpoints.Working);

    /// <summary>An edit, a recording or a click in the trace has put another run in the preview.</summary>
    private void Follow(LiveProgram shown)
    {
        if (shown.Run == Program.Run)
        {
            return;
        }

        var isOtherMoment = shown.Project == Program.Simulator.Project && shown.Timeline == Program.Run.Timeline;
        if (isOtherMoment && launch is { NoDebug: false })
        {
            Program.StopIn(shown.Run);
            return;
        }

        if (scenario is not null && !isOtherMoment)
        {
            scenario = null;
            send(new OutputEvent(OutputKind.Message, "The program has started again, so the rest of the scenario is not played.\n"));
        }

        if (Program.Stop is not null)
        {
            send(new OutputEvent(OutputKind.Message, "The program has changed, so it runs on with the new code.\n"));
        }

        Program.SwitchTo(shown.Run, keepsScenario: isOtherMoment);
        Breakpoints.BindTo(shown.Project);
    }
}
