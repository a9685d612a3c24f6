using Itex.Language.Catalogues;
using Itex.Runtime.Time;

namespace Itex.Runtime.Execution;

/// <summary>Runs activities one command at a time on explicit stacks, so that it can pause anywhere and never blocks a thread.</summary>
internal sealed partial class Scheduler
{
    // Between looks at the budget, the limit and the cancellation token.
    private const int StepsPerSlice = 4096;

    // An exception costs about as much as this many commands.
    private const int StepsPerFault = 100;

    private static readonly int ModuleNesting = Catalogue.Limit("nestingDepth").Value;

    private readonly VirtualClock clock;
    private readonly StepMeter meter;
    private readonly RunControl control;
    private readonly IInputSource inputs;
    private readonly HashSet<Activity> live = [];
    private readonly List<Activity> ready = [];

    // Handlers with a priority, which hold back all below them even while they wait.
    private readonly List<Activity> urgent = [];

    public Scheduler(VirtualClock clock, StepMeter meter, RunControl control, NoteLog notes, IInputSource inputs)
    {
        this.clock = clock;
        this.meter = meter;
        this.control = control;
        this.inputs = inputs;
        Reporter = new(notes, () => Here);
    }

    public Reporter Reporter { get; }

    public Activity? Current { get; private set; }

    public RunTimeError? Error { get; private set; }

    public bool WantsRestart { get; private set; }

    public bool HasWork => Current is not null || IndexOfNext() >= 0 || inputs.HasInput;

    /// <summary>The running command, or the nearest caller that is in a file.</summary>
    public ProgramLocation? Here
    {
        get
        {
            var frame = Current?.Top;
            while (frame is { Location: null })
            {
                frame = frame.Caller;
            }

            return frame?.Location;
        }
    }

    public Activity Start(Frame root, Urgency urgency, Action? ended = null)
    {
        var activity = new Activity(root, urgency, ended);
        root.PassBegan = clock.Now;
        live.Add(activity);
        ready.Add(activity);
        if (urgency > Urgency.Handler)
        {
            urgent.Add(activity);
        }

        return activity;
    }

    public void Call(Frame frame)
    {
        var caller = Current!.Top!;
        frame.Caller = caller;
        frame.Depth = caller.Depth + 1;
        frame.PassBegan = clock.Now;
        if (frame.Depth > RuntimeLimits.CallDepth)
        {
            throw ProgramFaultException.Limit("The call depth", RuntimeLimits.CallDepth, "levels");
        }

        if (frame.Depth >= ModuleNesting && frame.Kind is FrameKind.Function or FrameKind.Loop)
        {
            meter.ChargeItems(frame.Depth);
            if (frame.Nesting == ModuleNesting + 1)
            {
                var what = frame.Kind == FrameKind.Loop ? "Loops" : "Calls";
                Reporter.Note(NoteKind.Doubtful, $"{what} nest more than {ModuleNesting} deep here, which a module may refuse.");
            }
        }

        Current.Top = frame;
    }

    public void Wait(long milliseconds)
    {
        if (live.Count > RuntimeLimits.Activities)
        {
            throw ProgramFaultException.Limit("The work that is under way at once", RuntimeLimits.Activities, "handlers and loops");
        }

        if (milliseconds > 0 && Current is { } activity)
        {
            (activity.Wake ??= clock.NewAlarm(() => ready.Add(activity))).SetAfter(milliseconds);
            Current = null;
        }
    }

    /// <summary>Leaves the innermost frame that fits: in this activity if it has one, else in every other that does.</summary>
    public bool Exit(Func<Frame, bool> fits, bool searchesOthers)
    {
        List<Activity> activities = [];
        if (Current!.Frames.Any(fits))
        {
            activities.Add(Current);
        }
        else if (searchesOthers)
        {
            activities.AddRange(live.Where(activity => activity.Frames.Any(fits)));
        }

        meter.Charge(searchesOthers ? live.Count : 0);
        foreach (var activity in activities)
        {
            activity.Top = activity.Frames.First(fits).Caller;
            if (activity.Wake is { IsSet: true } wake)
            {
                wake.Cancel();
                ready.Add(activity);
            }
        }

        return activities.Count > 0;
    }

    public void End(Activity activity)
    {
        (activity.IsOver, activity.Top) = (true, null);
        activity.Wake?.Cancel();
        live.Remove(activity);
        ready.Remove(activity);
        urgent.Remove(activity);
        Current = Current == activity ? null : Current;
        activity.Ended?.Invoke();
    }

    public void Restart()
    {
        Tell(RunEventKind.Reset, "");
        WantsRestart = true;
        Current = null;
    }

    public void Tell(RunEventKind kind, string text) => control.Listeners?.Invoke(new(kind, text, Here));

    /// <summary>Runs all that can run at this instant. False if it stops short of that.</summary>
    public bool Settle(long lastStep, CancellationToken cancellation) => Settle(lastStep, control, only: null, cancellation);

    /// <param name="only">It returns as soon as this activity waits or ends.</param>
    private bool Settle(long lastStep, RunControl gate, Activity? only, CancellationToken cancellation)
    {
        while (Error is null && !WantsRestart && (only is null || Current == only))
        {
            cancellation.ThrowIfCancellationRequested();
            if (meter.Total >= lastStep)
            {
                return false;
            }

            try
            {
                if ((Current ??= TakeNext()) is { } activity)
                {
                    if (!Run(activity, gate, Math.Min(lastStep, meter.Total + StepsPerSlice)))
                    {
                        return false;
                    }
                }
                else if (!TakeInput())
                {
                    return true;
                }
            }
            catch (NotSimulatedException skipped)
            {
                meter.Charge(StepsPerFault);
                Reporter.Note(NoteKind.Skipped, skipped.Message);
            }
            catch (ProgramFaultException fault) when (Reporter.Ignores(fault))
            {
                meter.Charge(StepsPerFault);
                Reporter.Tolerate(fault);
            }
            catch (ProgramFaultException fault)
            {
                Error = new(fault.Message, Here, Current?.CallStack() ?? [], fault.IsLimit) { IsInferred = fault.IsInferred };
                Tell(RunEventKind.Error, fault.Message);
                Current = null;
            }
        }

        return false;
    }

    /// <summary>False if it was asked to pause.</summary>
    private bool Run(Activity activity, RunControl gate, long lastStep)
    {
        while (Current == activity && meter.Total < lastStep)
        {
            var frame = activity.Top;
            var instruction = frame?.Upcoming;
            if (instruction is not null && !gate.TryBegin(instruction, activity))
            {
                return false;
            }

            meter.Charge(1);
            if (frame is null)
            {
                End(activity);
            }
            else if (instruction is not null)
            {
                frame.Next++;
                if (meter.IsStuck)
                {
                    throw ProgramFaultException.Limit("The work in one instant of virtual time", RuntimeLimits.StepsPerInstant, "steps");
                }

                instruction.Run();
                if (gate.Debugger is not null && gate.HoldsAfter(instruction, activity))
                {
                    return false;
                }
            }
            else if (frame.Passes == 0 || (frame.Code.Length == 0 && frame.Passes > 0))
            {
                activity.Top = frame.Caller;
            }
            else
            {
                BeginPass(frame);
            }
        }

        return true;
    }

    // A FOREVER pass that took no time takes a millisecond, so that a busy loop lets time and inputs arrive.
    private void BeginPass(Frame frame)
    {
        var rest = frame.Passes == Frame.ForEver && frame.PassBegan == clock.Now ? 1 : 0;
        (frame.Next, frame.PassBegan) = (0, clock.Now + rest);
        frame.Passes -= frame.Passes > 0 ? 1 : 0;
        Wait(rest);
    }

    private int IndexOfNext()
    {
        var floor = Urgency.Background;
        foreach (var activity in urgent)
        {
            floor = activity.Urgency > floor ? activity.Urgency : floor;
        }

        var best = -1;
        for (var i = 0; i < ready.Count; i++)
        {
            var isHeldBack = ready[i].Urgency < floor;
            var isMostUrgent = best < 0 || ready[i].Urgency > ready[best].Urgency;
            if (isMostUrgent && !isHeldBack)
            {
                best = i;
            }
        }

        return best;
    }

    private Activity? TakeNext()
    {
        if (ready.Count == 0 || IndexOfNext() is not (>= 0 and var index))
        {
            return null;
        }

        var next = ready[index];
        meter.ChargeItems(ready.Count + urgent.Count);
        ready.RemoveAt(index);
        return next;
    }

    private bool TakeInput()
    {
        var isTaken = inputs.TakeOne();
        if (isTaken)
        {
            meter.Charge(1);
            meter.NoteProgress();
        }

        return isTaken;
    }
}
