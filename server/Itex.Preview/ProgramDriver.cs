using System.Text;
using Itex.Preview.Messages;
using Itex.Preview.Presenting;
using Itex.Preview.Recording;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenarios;

namespace Itex.Preview;

/// <summary>Runs the loaded program at the view's speed, and gives it the user's inputs and the bytes from attached ports.</summary>
internal sealed class ProgramDriver(ProgramLoader loader, AttachedPorts attached, PageChoice choice, Recorder recorder, Presenter presenter)
{
    private const double FastestSpeed = 1000;

    /// <summary>Null if only an input could change anything.</summary>
    public TimeSpan? TimeUntilDue => loader.Program?.Pacer.TimeUntilDue;

    public void StopClock() => loader.Program?.Pacer.SetSpeed(0);

    public void Run(ViewParams view)
    {
        if (loader.Program is not { } program)
        {
            return;
        }

        // The run that is starting may have to catch up with this one.
        var isClockStopped = view.Paused || view.IsDesign || loader.IsStarting;
        program.Pacer.SetSpeed(isClockStopped ? 0 : Math.Clamp(view.Speed, 0, FastestSpeed));
        if (program.RunIfDue())
        {
            presenter.RefreshPanelsSoon();
        }

        ReadAttachedPorts(program);
        if (view.IsDesign)
        {
            ReachChosenPage(program);
        }
        else
        {
            choice.Reconcile(program, mayShow: !recorder.IsOn);
        }
    }

    public void ReachChosenPage(LiveProgram program)
    {
        var timeBefore = program.Simulator.Now;
        program.Reach(choice.Page, mayRestart: !recorder.IsOn);
        if (program.Simulator.Now != timeBefore)
        {
            presenter.RefreshPanelsSoon();
        }
    }

    public void Take(InputParams input, ViewParams view)
    {
        try
        {
            if (input is { Kind: "showPage", Name: { } page })
            {
                JumpTo(page, view);
            }
            else if (loader.Program is { } program)
            {
                program.Take(UserInputs.StepOf(input, program.Simulator));
                presenter.RefreshPanelsNow();
            }
        }
        catch (SimulatorException exception)
        {
            presenter.Refuse(exception.Message);
        }
    }

    private void JumpTo(string page, ViewParams view)
    {
        if (loader.Program is { Simulator.IsHeld: true } && !view.IsDesign)
        {
            presenter.Refuse("The debugger has stopped the program. Continue, and then choose the page.");
        }
        else if (recorder.AllowsPageJump(view))
        {
            choice.Choose(page);
            loader.Program?.Original = null;
            presenter.RefreshPanelsNow();
        }
        else
        {
            presenter.Refuse("A scenario reaches a page through the program's keys. Stop recording to jump to one.");
        }
    }

    private void ReadAttachedPorts(LiveProgram program)
    {
        // A host's bytes would start a new future, so they wait until the program is back in the present, and running.
        var mustWait = program.IsInThePast || program.Simulator.IsHeld;
        foreach (var (port, bytes) in mustWait ? [] : attached.TakeArrivals(program.Simulator))
        {
            program.Take(new SendStep([new(port, Encoding.Latin1.GetString(bytes))]));
            presenter.RefreshPanelsSoon();
        }

        if (attached.TakeFailure() is { } failure)
        {
            presenter.Refuse(failure);
            presenter.RefreshPanelsNow();
        }
    }
}
