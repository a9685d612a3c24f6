using Itex.Language.Semantics;
using Itex.Runtime.Coverage;

namespace Itex.Runtime.Exploring;

/// <summary>What all the trials of a search have reached. What <c>itex.json</c> excludes is not counted or listed.</summary>
internal sealed class ReachedParts
{
    // A page on which the search has tried less says nothing of whether it can be left.
    private const int StepsToTryPage = 100;

    private readonly HashSet<string> pressedKeys = [];
    private readonly Dictionary<string, long> stepsOnPage = [];
    private readonly HashSet<string> leftPages = [];
    private readonly List<BoundCommand> commands;
    private readonly List<BoundCommand> commandsNotRun;

    public ReachedParts(CoverageMap map)
    {
        var project = map.Project;
        var excluded = project.Documents.Where(document => project.Config.Excludes(document.Path)).ToHashSet();
        Counts = new(map);
        commands = [.. project.Model.Commands.Where(command => !excluded.Contains(command.Document))];
        commandsNotRun = [.. commands];
    }

    public CoverageCounts Counts { get; }

    public int TotalCommands => commands.Count;

    public int Commands => commands.Count - commandsNotRun.Count;

    public ImmutableArray<ProgramPart> NotReached =>
    [
        .. PartsOf(PartKind.Page, "PAGE", WasNeverUsed),
        .. PartsOf(PartKind.Key, "KEY", key => !pressedKeys.Contains(key.Declaration!.Name)),
        .. PartsOf(PartKind.Function, "FUNC", WasNeverUsed),
    ];

    /// <summary>Empty for a program with one page, which nobody is meant to leave.</summary>
    public ImmutableArray<ProgramPart> NeverLeft => stepsOnPage.Count > 1 ? [.. PartsOf(PartKind.Page, "PAGE", WasNeverLeft)] : [];

    public void Add(TrialNotes notes)
    {
        Counts.Add(notes.Recorder.Counts);
        pressedKeys.UnionWith(notes.PressedKeys);
        leftPages.UnionWith(notes.LeftPages);
        commandsNotRun.RemoveAll(command => Counts.Hits[command.Order] > 0);
        foreach (var (page, steps) in notes.StepsOnPage)
        {
            stepsOnPage[page] = stepsOnPage.GetValueOrDefault(page) + steps;
        }
    }

    private bool WasNeverLeft(BoundCommand page) =>
        stepsOnPage.GetValueOrDefault(page.Declaration!.Name) >= StepsToTryPage && !leftPages.Contains(page.Declaration.Name);

    private bool WasNeverUsed(BoundCommand definition) => Counts.Hits[Counts.Map.IndexOfDefined(definition)] == 0;

    private IEnumerable<ProgramPart> PartsOf(PartKind kind, string keyword, Func<BoundCommand, bool> isListed) =>
        commands.Where(command => command.Is(keyword) && command.Declaration is not null && isListed(command))
            .Select(command => new ProgramPart(kind, command.Declaration!.Name, new(command.Document, command.Declaration.Span)));
}
