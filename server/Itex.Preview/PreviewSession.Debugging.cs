using Itex.Language.Projects;
using Itex.Preview.Debugging;
using Itex.Preview.Running;
using Itex.Rendering;
using Itex.Runtime.Debugging;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Preview;

// What a debugger needs of the session.
internal sealed partial class PreviewSession : IDebugTarget
{
    private PreviewDebugger? debugger;

    /// <summary>False while the session only serves a debugger, and nobody is sent its frames.</summary>
    public bool IsOpen { get; private set; }

    public bool IsDebugged => debugger is not null;

    public SceneRenderer Renderer => renderer;

    /// <summary>The run that is shown, once any edit has taken over.</summary>
    public LiveProgram? LoadedProgram()
    {
        LoadCompletely();
        return loader.Program;
    }

    public void Close()
    {
        IsOpen = false;
        attached.DetachAll();
    }

    /// <summary>Gives the preview to a debugger, and takes it from any other. The new run has not begun.</summary>
    /// <param name="playsScenario">It starts as in a test, and edits wait until the debugger has left.</param>
    public LiveProgram StartDebugging(PreviewDebugger next, Project project, bool playsScenario)
    {
        if (debugger != next)
        {
            debugger?.End("Another debug session has taken over the preview.");
            debugger = next;
            loader.Created += next.Watch;
        }

        if (loader.Project is { } shown && shown.Main.Path != project.Main.Path)
        {
            LeaveProject();
        }

        loader.Changes = playsScenario ? AllowedChanges.None : AllowedChanges.Edits;
        var program = loader.LoadUnstarted(project, asInTest: playsScenario);
        choice.FollowProgram();
        ShowNewRun();
        return program;
    }

    public void StopDebugging()
    {
        loader.Created -= debugger!.Watch;
        loader.Changes = AllowedChanges.Any;
        loader.Program?.Pacer.ContinueFromNow();
        debugger = null;
    }

    /// <summary>The debugger has moved the program or changed a value.</summary>
    /// <param name="isStopped">The panels must not lag behind a program that stands still.</param>
    public void ShowChange(bool isStopped)
    {
        if (isStopped)
        {
            presenter.RefreshPanelsNow();
        }
        else
        {
            presenter.RefreshPanelsSoon();
        }
    }

    TimelineRun IDebugTarget.GoTo(Moment moment)
    {
        loader.GoTo(moment, observer: null);
        choice.FollowProgram();
        ShowNewRun();
        return loader.Program!.Run;
    }

    TimelineRun IDebugTarget.NewSilentRun() => loader.Program!.NewSilentRun(observer: null);

    void IDebugTarget.Take(ScenarioStep step)
    {
        loader.Program!.Take(step);
        presenter.RefreshPanelsNow();
    }

    /// <summary>The debugger must see the start-up, so it makes the new run itself.</summary>
    private void RestartDebugger()
    {
        try
        {
            debugger!.Restart();
        }
        catch (DebugException refusal)
        {
            presenter.Refuse(refusal.Message);
        }
    }

    /// <summary>Gives the time until the program next needs to run.</summary>
    private TimeSpan? RunProgram()
    {
        if (debugger is not { } attachedDebugger || loader.Program is not { } program)
        {
            driver.Run(view);
            return driver.TimeUntilDue;
        }

        var debuggerDue = attachedDebugger.Work(program, view);
        if (attachedDebugger.OwnsClock)
        {
            // A jump to the page at the cursor would be an input that neither the scenario nor the user has given.
            choice.FollowProgram();
            driver.Run(view with { Paused = true });
            program.Pacer.ContinueFromNow();
        }
        else
        {
            driver.Run(view);
        }

        attachedDebugger.Report();
        return new[] { debuggerDue, attachedDebugger.OwnsClock ? null : driver.TimeUntilDue }.Min();
    }
}
