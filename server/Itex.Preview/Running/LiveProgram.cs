using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Running;

/// <summary>One run of one version of a project.</summary>
internal sealed class LiveProgram
{
    /// <summary>The steps that start-up gets when it is run in one go.</summary>
    public const long StepsToStart = 2_000_000;

    /// <summary>A page that the program shows by itself later than this is no longer the end of a splash screen.</summary>
    private const long LongestSplash = 10_000;

    private readonly ProgramFiles files;
    private Pacer? pacer;
    private string? lastPage;
    private string? soughtPage;
    private bool isTouched;

    public LiveProgram(Project project, IMediaMetrics metrics, DateTime? clock, long splashEnd = 0)
    {
        files = new(project, metrics);
        var options = new SimulatorOptions { Metrics = files, UsesPlaceholders = true };
        Simulator = new(project, clock is { } now ? options with { Clock = now } : options);
        Actor = new(Simulator);
        SplashEnd = splashEnd;
    }

    public Simulator Simulator { get; }

    public ScenarioActor Actor { get; }

    public Project Project => Simulator.Project;

    /// <summary>When the program last changed page before the user did anything. A restart runs past it, to keep the user's page.</summary>
    public long SplashEnd { get; private set; }

    public bool FailedToStart { get; private set; }

    public Pacer Pacer => pacer ??= new(Simulator);

    public bool IsSameAs(Project project) =>
        project == Project
            || files.AreSameIn(project, Simulator.Error is not null || Simulator.Notes.Any(note => note.Kind != NoteKind.StandInFont));

    /// <summary>Runs a slice of start-up. True once it is over.</summary>
    public bool Start()
    {
        var state = Simulator.AdvanceTo(SplashEnd, Pacer.StepsPerSlice);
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

    /// <summary>Gives the program an input at the present time, and lets it answer.</summary>
    public void Take(Action<Simulator> input)
    {
        isTouched = true;
        Give(input);
    }

    /// <summary>Runs on to a page that the main file defines after a WAIT; with no name, to all of them.</summary>
    /// <param name="mayRestart">It may start again for a page that has since been deleted, as a splash screen may be.</param>
    public void Reach(string? page, bool mayRestart)
    {
        var restarts = mayRestart && page != soughtPage && page is not null && WasDeleted(page);
        soughtPage = page;
        if (restarts)
        {
            Simulator.PowerCycle();
            Simulator.Advance(0, StepsToStart);
        }

        if (Simulator.RunAheadTo(page))
        {
            Pacer.ContinueFromNow();
        }
    }

    /// <summary>Shows each page that exists, back to front, so that a pop-up lies over its page again.</summary>
    public void Show(IReadOnlyList<string> pages)
    {
        // The end of a splash screen would take the page away again.
        if (pages is [.., var top] && top != Simulator.CurrentPage && Simulator.RunPastSplash(top))
        {
            Pacer.ContinueFromNow();
        }

        var existing = pages.Intersect(Simulator.Pages).ToList();
        if (existing.Count > 0 && existing[^1] != Simulator.CurrentPage)
        {
            Give(simulator => existing.ForEach(simulator.ShowPage));
        }

        lastPage = Simulator.CurrentPage;
    }

    private bool WasDeleted(string page) =>
        Simulator.Now > 0
        && !Simulator.Pages.Contains(page)
        && Project.Model.Find(page)?.Declaration.Command.RunsAtStartUp == true
        && !Simulator.LatePages.Contains(page);

    private void Give(Action<Simulator> input)
    {
        Pacer.Run();
        input(Simulator);
        Simulator.Advance(0, Pacer.StepsPerSlice);
    }
}
