using Itex.Language.Projects;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Preview.Presenting;
using Itex.Preview.Recording;
using Itex.Preview.Running;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Execution;
using Itex.Runtime.Timelines;

namespace Itex.Preview;

/// <summary>An open preview. It joins the parts that load, follow the cursor, record, run and present. One thread uses it.</summary>
internal sealed partial class PreviewSession : IDisposable
{
    private readonly Func<Workspace> latestWorkspace;
    private readonly SceneRenderer renderer;
    private readonly ProgramLoader loader;
    private readonly AttachedPorts attached;
    private readonly Drags drags = new();
    private readonly PageChoice choice = new();
    private readonly Recorder recorder = new();
    private readonly CursorFollower cursor;
    private readonly Presenter presenter;
    private readonly ProgramDriver driver;
    private ViewParams view = new();
    private Workspace workspace;

    /// <param name="wake">Called from any thread when <see cref="Work"/> is needed sooner than it said.</param>
    public PreviewSession(Func<Workspace> latestWorkspace, Action<Update> send, Action wake)
    {
        this.latestWorkspace = latestWorkspace;
        workspace = latestWorkspace();
        renderer = new(workspace.Files.Store);
        loader = new(renderer);
        attached = new(wake);
        presenter = new(loader, renderer, attached, choice, new UpdateSender(send));
        driver = new(loader, attached, choice, recorder, presenter);
        cursor = new(loader, choice, recorder);
        cursor.LeavingProject += LeaveProject;
        loader.Created += WatchTraffic;
    }

    /// <summary>Does a slice of what is due, and gives the time until the next; null if only a message could call for one.</summary>
    public TimeSpan? Work()
    {
        var isSeen = IsOpen && view.Visible;
        if (!isSeen && debugger is null)
        {
            driver.StopClock();
            return null;
        }

        Load();
        var programDue = RunProgram();
        if (isSeen)
        {
            presenter.Present(view, cursor.Selected, recorder.IsOn);
        }

        return loader.IsStarting ? TimeSpan.Zero : new[] { programDue, isSeen ? presenter.TimeUntilDue(view) : null }.Min();
    }

    public void Open(OpenParams request)
    {
        IsOpen = true;
        ChangeView(request.View ?? view);
        cursor.Open(request);
        presenter.SendAllAgain();
    }

    public void Follow(CursorParams request) => cursor.Move(request);

    public void ChangeView(ViewParams next)
    {
        if (view.IsDesign && !next.IsDesign)
        {
            choice.ShowAgain();
        }

        view = next;
        loader.KeepsState = next.KeepState;
        presenter.RefreshPanelsNow();
    }

    public void Acknowledge(long sequence) => presenter.Acknowledge(sequence);

    public void Take(InputParams input) => driver.Take(input, view);

    /// <summary>
    /// Takes the program to a moment of its timeline, by a replay on a new simulator. The screen, the variables and the logs go there too.
    /// The later inputs stay on the timeline, and are given again as the program runs on, until a new input replaces them.
    /// </summary>
    /// <param name="observer">Watches the replay from its start, and the program from then on. It cannot pause the replay.</param>
    /// <exception cref="SimulatorException">It cannot go there, and the program is as it was.</exception>
    public void GoTo(Moment moment, RunObserver? observer = null)
    {
        LoadCompletely();
        loader.GoTo(moment, observer);
        choice.FollowProgram();
        ShowNewRun();
        presenter.RefreshPanelsNow();
    }

    /// <summary>Goes to a row of the trace. The program runs on from there unless the view is paused.</summary>
    public void GoBack(GoBackParams request)
    {
        try
        {
            var end = LoadedProgram() is { } program ? Math.Max(program.Timeline.End, program.Simulator.Now) : 0;
            GoTo(new(Math.Min(request.Time, end), Inputs: request.Inputs));
        }
        catch (SimulatorException exception)
        {
            presenter.Refuse(exception.Message);
        }
    }

    public void StartAfresh()
    {
        if (IsDebugged)
        {
            RestartDebugger();
            return;
        }

        LoadCompletely();
        loader.StartAfresh();
        choice.Choose(null);
        LoadCompletely();
        presenter.RefreshPanelsNow();
    }

    /// <summary>The run so far, whether or not it is being recorded.</summary>
    public RecordResult ScenarioOfRun()
    {
        if (LoadCompletely() is not { } program)
        {
            return new(Refusal: Recorder.SourceIsBroken);
        }

        if (program.Run is { Timeline.IsFull: false, WhyNotReplayable: { } reason })
        {
            return new(Refusal: reason);
        }

        program.CatchUpWithClock();
        return new RecordedRun(program).ToScenario(workspace, renderer);
    }

    public MoveResult Move(MoveParams request) => OpenDesigner()?.Move(request) ?? new([], Designer.SourceIsBroken);

    public DesignResult Design(DesignParams request) => OpenDesigner()?.Act(request) ?? new([]) { Refusal = Designer.SourceIsBroken };

    public PropertiesResult Properties(PropertiesParams request) =>
        OpenDesigner()?.Properties(request) ?? new("", [], Designer.SourceIsBroken);

    public PaletteResult Palette() => OpenDesigner()?.Palette() ?? new();

    public RecordResult Record(RecordParams request) => request.Start ? StartRecording() : StopRecording();

    public void ClearTraffic(ClearTrafficParams request) => presenter.ClearTraffic(request.Port);

    public AttachResult Attach(AttachParams request)
    {
        presenter.RefreshPanelsNow();
        return new(attached.Attach(request.Port, request.Target, loader.Program?.Simulator));
    }

    public void Dispose()
    {
        attached.Dispose();
        renderer.Dispose();
    }

    private void Load()
    {
        workspace = latestWorkspace();
        cursor.Apply(workspace, view);
        loader.Reload(workspace);
        if (!loader.ContinueStartUp())
        {
            return;
        }

        if (loader.HasKeptEveryInput)
        {
            choice.ShowIfNotReached();
        }
        else
        {
            choice.ShowAgain();
        }

        if (loader.Notice is { } notice)
        {
            presenter.Refuse(notice);
        }

        ShowNewRun();
    }

    private void ShowNewRun()
    {
        presenter.StartOver();
        if (recorder.EndUnlessOf(loader.Program!))
        {
            presenter.Refuse("The program restarted, which ended the recording.");
        }
    }

    /// <summary>The run of the very latest text, if that works.</summary>
    private LiveProgram? LoadCompletely()
    {
        do
        {
            Load();
        }
        while (loader.IsStarting);
        return loader.Problem is null ? loader.Program : null;
    }

    /// <summary>For the page in view. Null if the latest text does not run.</summary>
    private Designer? OpenDesigner()
    {
        if (LoadCompletely() is not { } program)
        {
            return null;
        }

        driver.ReachChosenPage(program);
        return new(workspace, loader.Project!, renderer, program.Simulator, choice.SceneOf(program.Simulator, view.IsDesign), drags);
    }

    private RecordResult StartRecording()
    {
        if (LoadCompletely() is null)
        {
            return new(Refusal: Recorder.SourceIsBroken);
        }

        recorder.Start(loader.LoadAsNew(loader.Project!));
        choice.Choose(null);
        LoadCompletely();
        return new();
    }

    private RecordResult StopRecording()
    {
        loader.Program?.CatchUpWithClock();
        return recorder.Stop(workspace, renderer);
    }

    private void LeaveProject()
    {
        attached.DetachAll();
        presenter.LeaveProject();
        choice.Choose(null);
        if (recorder.End())
        {
            presenter.Refuse("The preview went to another project, which ended the recording.");
        }
    }

    private void WatchTraffic(LiveProgram program)
    {
        presenter.Watch(program);
        program.SentFirstTime += traffic => attached.Forward(traffic, program.Simulator);
    }
}
