using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview;

/// <summary>Keeps a run of the latest text that works. A new run takes over only once its start-up has succeeded.</summary>
internal sealed class ProgramLoader(IMediaMetrics metrics)
{
    private readonly Dictionary<string, SetStep> levels = [];
    private LiveProgram? starting;

    /// <summary>Raised for each new run, before its start-up.</summary>
    public event Action<LiveProgram>? Created;

    /// <summary>The latest text, which may be broken.</summary>
    public Project? Project { get; private set; }

    public LiveProgram? Program { get; private set; }

    /// <summary>Why <see cref="Program"/> is not a run of <see cref="Project"/>.</summary>
    public (string Message, ProgramLocation? Location)? Breakage { get; private set; }

    public bool IsStarting => starting is not null;

    /// <summary>Prefers the project that is shown, for a file that several share, and for one that a broken INC has just cut off.</summary>
    public Project? Choose(Workspace workspace, FilePath file)
    {
        var projects = workspace.ProjectsOf(file);
        return projects.FirstOrDefault(project => project.Main.Path == Project?.Main.Path)
            ?? (projects is [var first, ..] && !(first.IsLoose && Project?.CardFolder == first.CardFolder && !Project.IsLoose)
                ? first : null);
    }

    public void Load(Project project)
    {
        if (project == Project)
        {
            return;
        }

        if (project.Main.Path != Project?.Main.Path)
        {
            Program = null;
            levels.Clear();
        }

        (Project, starting) = (project, null);
        Breakage = project.Documents.Select(BreakageOf).FirstOrDefault(breakage => breakage is not null);
        if (Breakage is null && Program?.IsSameAs(project) != true)
        {
            starting = Create(new(project, metrics, DateTime.Now, Program?.SplashEnd ?? 0));
            foreach (var level in levels.Values)
            {
                starting.Actor.Act(level);
            }
        }
    }

    /// <summary>Starts again exactly as <c>itex test</c> does: no stored values, no inputs and the default clock.</summary>
    public LiveProgram LoadAsNew(Project project)
    {
        (Program, starting) = (null, Create(new(project, metrics, clock: null)));
        levels.Clear();
        return starting;
    }

    /// <summary>A pin or an ADC is the world outside, which an edit does not change.</summary>
    public void KeepIfLevel(ScenarioStep step)
    {
        if (step is SetStep { Values: [{ Name: var name }] } set
            && Catalogue.FindBuiltIn(name) is { Family: "K" or "ADC" } input && input.Name == name)
        {
            levels[name] = set;
        }
    }

    /// <summary>Runs a slice of start-up. True if a new run has taken over.</summary>
    public bool Start()
    {
        if (starting is not { } next || !next.Start())
        {
            return false;
        }

        starting = null;
        if (next.Simulator.Error is { } error && Program is { FailedToStart: false })
        {
            Breakage = (error.Message, error.Location);
            return false;
        }

        Program = next;
        return true;
    }

    private static (string, ProgramLocation?)? BreakageOf(SourceDocument document) =>
        document.Problem is { } problem ? (problem.Message, new(document, default))
        : document.Syntax.Errors.FirstOrDefault(error => !error.IsWarning) is { } error ? (error.Message, new(document, error.Span))
        : null;

    private LiveProgram Create(LiveProgram program)
    {
        Created?.Invoke(program);
        return program;
    }
}
