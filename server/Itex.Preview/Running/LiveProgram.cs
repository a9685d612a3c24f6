using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Execution;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Running;

/// <summary>One run of one version of a project. Every input that it gets is on its timeline.</summary>
internal sealed class LiveProgram
{
    /// <summary>The steps that start-up gets when it is run in one go.</summary>
    public const long StepsToStart = 2_000_000;

    /// <summary>A page that the program shows by itself later than this is no longer the end of a splash screen.</summary>
    private const long LongestSplash = 10_000;

    private readonly ProgramFiles files;
    private readonly SimulatorOptions options;
    private readonly Dictionary<string, SetStep> levels = [];
    private Pacer? pacer;
    private string? lastPage;
    private string? soughtPage;
    private bool isTouched;

    /// <summary>Set while it plays what a run of the text before an edit has done.</summary>
    private EditedReplay? editedReplay;

    /// <summary>How often this run has sent bytes. Every run of a timeline sends the same, so the count says which are new.</summary>
    private long sendings;

    /// <summary>The most that any earlier run of this timeline came to.</summary>
    private long earlierSendings;

    /// <param name="clock">What the real-time clock reads at first; null for what it reads in a test.</param>
    public LiveProgram(Project project, IMediaMetrics metrics, DateTime? clock, long splashEnd = 0, RunObserver? observer = null)
        : this(project, new ProgramFiles(project, metrics), OptionsOf(clock, observer), new Timeline())
    {
        SplashEnd = splashEnd;
    }

    private LiveProgram(Project project, ProgramFiles files, SimulatorOptions options, Timeline timeline)
    {
        this.files = files;
        this.options = options with { Metrics = files };
        Run = new(new(project, this.options), timeline);
        Run.Given += KeepIfLevel;
        Simulator.Traffic += CountSending;
    }

    /// <summary>Raised for bytes that no earlier run of this timeline has sent. Only these may reach an attached port.</summary>
    public event Action<PortTraffic>? SentFirstTime;

    public TimelineRun Run { get; }

    public Simulator Simulator => Run.Simulator;

    public Timeline Timeline => Run.Timeline;

    public Project Project => Simulator.Project;

    /// <summary>It began by playing what another run had done.</summary>
    public bool IsReplay { get; private init; }

    /// <summary>
    /// The run that this one could not play in full, until this one gets an input of its own.
    /// The next edit plays that again, so that text which is half typed loses nothing.
    /// </summary>
    public LiveProgram? Original { get; set; }

    /// <summary>What the real-time clock read at first.</summary>
    public DateTime FirstClock => options.Clock;

    /// <summary>It has gone back, and has not yet had all the inputs or sent all the bytes that it once had.</summary>
    public bool IsInThePast => Run.HasInputsAhead || sendings < earlierSendings;

    /// <summary>The pins and ADC readings that have been set. They are the world outside, which an edit does not change.</summary>
    public IEnumerable<SetStep> Levels => levels.Values;

    /// <summary>When the program last changed page before the user did anything. A restart runs past it, to keep the user's page.</summary>
    public long SplashEnd { get; private set; }

    public bool FailedToStart { get; private set; }

    public Pacer Pacer => pacer ??= new(Run);

    public bool IsSameAs(Project project) =>
        project == Project
            || files.AreSameIn(project, Simulator.Error is not null || Simulator.Notes.Any(note => note.Kind != NoteKind.StandInFont));

    /// <summary>A run that does just what a test does: it has the default clock, and a missing image is an error.</summary>
    public static LiveProgram AsInTest(Project project, IMediaMetrics metrics) =>
        new(project, new ProgramFiles(project, metrics), new SimulatorOptions(), new Timeline());

    /// <summary>A run of the same timeline that has not yet started, and that can take this one's place.</summary>
    /// <exception cref="SimulatorException">The run is too long.</exception>
    public LiveProgram NewReplay(RunObserver? observer) => new(Project, files, options with { Observer = observer }, WholeTimeline())
    {
        IsReplay = true,
        SplashEnd = SplashEnd,
        FailedToStart = FailedToStart,
        earlierSendings = Math.Max(earlierSendings, sendings),
        isTouched = true,
    };

    /// <summary>A run of the same timeline that has not yet started, and that no log or port hears: for a search of the past.</summary>
    public TimelineRun NewSilentRun(RunObserver? observer) => new(new(Project, options with { Observer = observer }), WholeTimeline());

    /// <summary>A run of an edited project, whose start-up is to play what this run has done. No attached port hears that.</summary>
    public (LiveProgram Program, EditedReplay Replay) NewEditedReplay(Project edited, IMediaMetrics metrics, bool shortensWaits)
    {
        var program = new LiveProgram(edited, metrics, FirstClock, SplashEnd) { IsReplay = true, isTouched = isTouched };
        program.editedReplay = new(Run, program.Run, shortensWaits);
        return (program, program.editedReplay);
    }

    public void PlayTo(Moment moment)
    {
        Run.PlayTo(moment);
        lastPage = Simulator.CurrentPage;
    }

    /// <summary>Runs a slice of start-up. True once it is over.</summary>
    public bool Start()
    {
        if (editedReplay is not null)
        {
            return ContinueReplay(editedReplay);
        }

        var state = Run.AdvanceTo(SplashEnd, Pacer.StepsPerSlice);
        FailedToStart = state == RunState.Stopped;
        lastPage = Simulator.CurrentPage;
        return state != RunState.Paused;
    }

    /// <summary>False if nothing was due.</summary>
    public bool RunIfDue()
    {
        if (Pacer.TimeUntilDue != TimeSpan.Zero)
        {
            return false;
        }

        Pacer.Run();
        if (!isTouched && Simulator.CurrentPage != lastPage && Simulator.Now <= LongestSplash)
        {
            SplashEnd = Simulator.Now;
            lastPage = Simulator.CurrentPage;
        }

        return true;
    }

    /// <summary>Brings virtual time up to the wall clock, so that what happens next is dated to when it came.</summary>
    public void CatchUpWithClock()
    {
        // Even with the clock stopped, a slice would give the later inputs of this instant.
        if (!Run.HasInputsAhead)
        {
            Pacer.Run();
        }
    }

    /// <summary>Gives the program an input at the present time, and lets it answer.</summary>
    /// <exception cref="SimulatorException">The step cannot be done now.</exception>
    public void Take(ScenarioStep step)
    {
        // A restart may have come between a press and the rest of the gesture.
        if (step is DragStep or ReleaseStep && !Run.IsPressing)
        {
            return;
        }

        isTouched = true;
        Give([step]);
        Original = null;
    }

    /// <summary>Runs on to a page that the main file defines after a WAIT; with no name, to all of them.</summary>
    /// <param name="mayRestart">It may start again for a page that has since been deleted, as a splash screen may be.</param>
    public void Reach(string? page, bool mayRestart)
    {
        var restarts = mayRestart && page != soughtPage && page is not null && WasDeleted(page);
        soughtPage = page;
        if (restarts)
        {
            Run.Take(new PowerCycleStep());
            StartNewFuture();
            Run.AdvanceTo(Simulator.Now, StepsToStart);
        }

        RunAhead(() => Simulator.RunAheadTo(page));
    }

    /// <summary>Shows each page that exists, back to front, so that a pop-up lies over its page again.</summary>
    public void Show(IReadOnlyList<string> pages)
    {
        // The end of a splash screen would take the page away again.
        if (pages is [.., var top] && top != Simulator.CurrentPage)
        {
            RunAhead(() => Simulator.RunPastSplash(top));
        }

        var existing = pages.Intersect(Simulator.Pages).ToList();
        if (existing.Count > 0 && existing[^1] != Simulator.CurrentPage)
        {
            Give(existing.Select(page => new ShowPageStep(page)));
        }

        lastPage = Simulator.CurrentPage;
    }

    private static SimulatorOptions OptionsOf(DateTime? clock, RunObserver? observer)
    {
        var options = new SimulatorOptions { UsesPlaceholders = true, Observer = observer };
        return clock is { } now ? options with { Clock = now } : options;
    }

    private Timeline WholeTimeline() => Run.WhyNotReplayable is { } reason ? throw new SimulatorException(reason) : Timeline;

    private bool ContinueReplay(EditedReplay replay)
    {
        if (!replay.Continue(Pacer.StepsPerSlice))
        {
            return false;
        }

        editedReplay = null;
        FailedToStart = Simulator.Error is not null && !replay.HasGivenInput && Simulator.Now <= SplashEnd;
        lastPage = Simulator.CurrentPage;
        return true;
    }

    private bool WasDeleted(string page) =>
        Simulator.Now > 0
        && !Simulator.Pages.Contains(page)
        && Project.Model.Find(page)?.Declaration.Command.RunsAtStartUp == true
        && !Simulator.LatePages.Contains(page);

    /// <summary>The simulator runs ahead by itself, past any later inputs, so those no longer belong to this run.</summary>
    /// <param name="runAhead">Gives false if no time passed.</param>
    private void RunAhead(Func<bool> runAhead)
    {
        var positionBefore = Simulator.Position;
        var hasTimePassed = runAhead();
        if (Run.HasInputsAhead && (hasTimePassed || Simulator.Position != positionBefore))
        {
            StartNewFuture();
        }

        if (hasTimePassed)
        {
            Pacer.ContinueFromNow();
        }
    }

    private void Give(IEnumerable<ScenarioStep> steps)
    {
        CatchUpWithClock();
        foreach (var step in steps)
        {
            var losesRelease = Run.IsPressing && Run.HasInputsAhead && step is not (PressStep or DragStep or ReleaseStep or PowerCycleStep);
            Run.Take(step);
            StartNewFuture();

            // The finger was lifted in the future that has just been forgotten, and nothing else would lift it now.
            if (losesRelease)
            {
                Run.Take(new ReleaseStep());
            }
        }

        Run.AdvanceTo(Simulator.Now, Pacer.StepsPerSlice);
    }

    private void StartNewFuture()
    {
        Run.ForgetFuture();
        earlierSendings = 0;
    }

    private void CountSending(PortTraffic traffic)
    {
        if (!traffic.IsSent)
        {
            return;
        }

        sendings++;
        if (sendings > earlierSendings && editedReplay is null)
        {
            SentFirstTime?.Invoke(traffic);
        }
    }

    private void KeepIfLevel(TimedInput input)
    {
        if (input.Step is SetStep { Values: [{ Name: var name }] } set
            && Catalogue.FindBuiltIn(name) is { Family: "K" or "ADC" } builtIn && builtIn.Name == name)
        {
            levels[name] = set;
        }
    }
}
