using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Running;

internal sealed record LoadProblem(string Message, ProgramLocation? Location);

/// <summary>What may take the place of the running program. A debugger limits it.</summary>
internal enum AllowedChanges
{
    Any,
    Edits,
    None,
}

/// <summary>Keeps a run of the latest text that works. A new run takes over only once its start-up has succeeded.</summary>
internal sealed class ProgramLoader(IMediaMetrics metrics)
{
    private LiveProgram? starting;
    private Workspace? reloaded;

    /// <summary>The run whose state <see cref="starting"/> is to keep, and the replay that does so, if one is possible.</summary>
    private (LiveProgram Earlier, EditedReplay? Replay)? keeping;

    /// <summary>Raised for each new run, before its start-up.</summary>
    public event Action<LiveProgram>? Created;

    /// <summary>The latest text, which may be broken.</summary>
    public Project? Project { get; private set; }

    public LiveProgram? Program { get; private set; }

    /// <summary>Why <see cref="Program"/> is not a run of <see cref="Project"/>.</summary>
    public LoadProblem? Problem { get; private set; }

    public bool IsStarting => starting is not null;

    /// <summary>Whether the run of an edited text plays the timeline of the run before it.</summary>
    public bool KeepsState { get; set; }

    /// <summary>The newest run has played every input of the one before, so the page that it shows is the one to see.</summary>
    public bool HasKeptEveryInput { get; private set; }

    /// <summary>What the newest run could not keep of the one before, in one line.</summary>
    public string? Notice { get; private set; }

    public AllowedChanges Changes { get; set; }

    /// <summary>Why the text cannot run; null if it can.</summary>
    public static LoadProblem? ProblemOf(Project project) =>
        project.Documents.Select(ProblemOf).FirstOrDefault(problem => problem is not null);

    /// <summary>Prefers the project that is shown, for a file that several share, and for one that a broken INC has just cut off.</summary>
    public Project? ProjectFor(Workspace workspace, FilePath file)
    {
        var projects = workspace.ProjectsOf(file);
        if (projects.FirstOrDefault(project => project.Main.Path == Project?.Main.Path) is { } shown)
        {
            return shown;
        }

        if (projects is not [var first, ..])
        {
            return null;
        }

        var wasCutOff = first.IsLoose && Project is { IsLoose: false } && Project.CardFolder == first.CardFolder;
        return wasCutOff ? null : first;
    }

    /// <summary>Loads the project that is shown again, if any file has changed.</summary>
    public void Reload(Workspace workspace)
    {
        if (workspace == reloaded || Changes == AllowedChanges.None || Project is not { } shown)
        {
            return;
        }

        reloaded = workspace;
        var main = shown.Main.Path;
        Load(ProjectFor(workspace, main) ?? workspace.ProjectsOf(main).DefaultIfEmpty(shown).First());
    }

    public void Load(Project project)
    {
        if (project == Project || Changes == AllowedChanges.None)
        {
            return;
        }

        if (project.Main.Path != Project?.Main.Path)
        {
            Program = null;
        }

        Project = project;
        starting = null;
        Problem = ProblemOf(project);
        keeping = null;
        if (Problem is not null || Program?.IsSameAs(project) == true)
        {
            return;
        }

        if (KeepsState && (Program?.Original ?? Program) is { } earlier)
        {
            StartKeeping(KeptState.FirstChoice(earlier.Run), earlier, project);
        }
        else
        {
            StartWithLevels(project, Program?.SplashEnd ?? 0);
        }
    }

    /// <summary>Starts the program that is running again, on a new timeline, with nothing in its EEPROM or added to its card.</summary>
    public void StartAfresh()
    {
        keeping = null;
        if (Program is { } current)
        {
            StartWithLevels(current.Project, splashEnd: 0);
        }
    }

    /// <summary>Starts again exactly as <c>itex test</c> does: no stored values, no inputs and the default clock.</summary>
    public LiveProgram LoadAsNew(Project project)
    {
        Program = null;
        keeping = null;
        starting = Create(new(project, metrics, clock: null));
        return starting;
    }

    /// <summary>Puts a new run in place at once, before its first command.</summary>
    /// <param name="asInTest">It gets the default clock, and none of the pins and readings that have been set.</param>
    public LiveProgram LoadUnstarted(Project project, bool asInTest)
    {
        var keepsLevels = !asInTest && project.Main.Path == Project?.Main.Path;
        var levels = keepsLevels ? Program?.Levels : null;
        Project = project;
        Problem = null;
        starting = null;
        keeping = null;
        Program = null;
        Program = Create(asInTest ? LiveProgram.AsInTest(project, metrics) : new(project, metrics, DateTime.Now));
        foreach (var level in levels ?? [])
        {
            Program.Run.Take(level);
        }

        return Program;
    }

    /// <summary>Puts a replay of the program, played to a moment of its timeline, in its place.</summary>
    /// <exception cref="SimulatorException">It cannot go there, and the program is as it was.</exception>
    public void GoTo(Moment moment, RunObserver? observer)
    {
        var current = Program ?? throw new SimulatorException("No program is running.");
        var replay = Create(current.NewReplay(observer));
        replay.PlayTo(moment);
        Program = replay;
    }

    /// <summary>Runs a slice of start-up. True if a new run has taken over.</summary>
    public bool ContinueStartUp()
    {
        if (starting is not { } next || !next.Start())
        {
            return false;
        }

        starting = null;
        var kept = keeping;
        keeping = null;
        if (kept is (var earlier, { IsTooLong: true } tooLong))
        {
            StartKeeping(KeptState.NextChoice(tooLong), earlier, next.Project);
            return false;
        }

        if (next.FailedToStart && next.Simulator.Error is { } error && Program is { FailedToStart: false })
        {
            Problem = new(error.Message, error.Location);
            return false;
        }

        Program = next;
        NoteWhatWasKept(next, kept?.Earlier, kept?.Replay);
        return true;
    }

    private static LoadProblem? ProblemOf(SourceDocument document)
    {
        if (document.Problem is { } unreadable)
        {
            return new(unreadable.Message, new(document, default));
        }

        var error = document.Syntax.Errors.FirstOrDefault(error => !error.IsWarning);
        return error is null ? null : new(error.Message, new(document, error.Span));
    }

    private void StartKeeping(Keeping choice, LiveProgram earlier, Project project)
    {
        if (choice == Keeping.OnlyLevels)
        {
            keeping = (earlier, null);
            StartWithLevels(project, earlier.SplashEnd);
            return;
        }

        var (program, replay) = earlier.NewEditedReplay(project, metrics, shortensWaits: choice == Keeping.ShortWaits);
        keeping = (earlier, replay);
        starting = Create(program);
    }

    private void StartWithLevels(Project project, long splashEnd)
    {
        starting = Create(new(project, metrics, DateTime.Now, splashEnd));
        foreach (var level in Program?.Levels ?? [])
        {
            starting.Run.Take(level);
        }
    }

    private void NoteWhatWasKept(LiveProgram next, LiveProgram? earlier, EditedReplay? replay)
    {
        HasKeptEveryInput = replay is { SkippedCount: 0 };
        Notice = earlier is null ? null : KeptState.NoticeOf(replay, earlier.Run);
        if (earlier is null)
        {
            return;
        }

        // What was too long for the text before the edit is too long for any.
        var isEditTooSlow = replay is not { ShortensWaits: false } && KeptState.FirstChoice(earlier.Run) == Keeping.Everything;
        var hasLostInputs = replay is { SkippedCount: > 0 } or { WasStopped: true };
        next.Original = isEditTooSlow || hasLostInputs ? earlier : null;
    }

    private LiveProgram Create(LiveProgram program)
    {
        Created?.Invoke(program);
        return program;
    }
}
