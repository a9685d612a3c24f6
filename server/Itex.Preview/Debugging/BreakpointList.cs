using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Debugging;

namespace Itex.Preview.Debugging;

/// <summary>The breakpoints that the user has set, bound to the version of the program that runs.</summary>
/// <param name="changed">Told whenever <see cref="Working"/> is different.</param>
internal sealed class BreakpointList(Action<DebugEvent> send, Action changed)
{
    private const string NotLoaded = "The program has not been loaded yet.";

    private readonly Dictionary<FilePath, List<Entry>> lines = [];
    private readonly List<Entry> functions = [];
    private readonly List<Entry> data = [];
    private BreakpointBinder? binder;
    private int lastId;

    public IEnumerable<Breakpoint> Working => All.Select(entry => entry.Bound.Breakpoint).OfType<Breakpoint>();

    private IEnumerable<Entry> All => lines.Values.SelectMany(entries => entries).Concat(functions).Concat(data);

    public bool IsOnFunction(int id) => functions.Exists(entry => entry.Id == id);

    public ImmutableArray<BreakpointState> SetLines(SourceDocument edited, IEnumerable<LineBreakpoint> wanted)
    {
        var entries = lines.GetValueOrDefault(edited.Path) ?? (lines[edited.Path] = []);
        return Replace(entries, wanted, (each, id, by) => by.Bind(id, each, edited));
    }

    public ImmutableArray<BreakpointState> SetFunctions(IEnumerable<FunctionBreakpoint> wanted) =>
        Replace(functions, wanted, (each, id, by) => by.Bind(id, each));

    public ImmutableArray<BreakpointState> SetData(IEnumerable<DataBreakpoint> wanted) =>
        Replace(data, wanted, (each, id, by) => by.Bind(id, each));

    /// <summary>Binds them all again, so that their hits are counted afresh, and tells of each one that has moved or changed.</summary>
    public void BindTo(Project project)
    {
        binder = new(project);
        foreach (var entry in All)
        {
            var before = entry.Bound.State;
            entry.Bound = entry.Bind(binder);
            if (entry.Bound.State != before)
            {
                send(new BreakpointChangedEvent(entry.Bound.State));
            }
        }

        changed();
    }

    /// <summary>An editor sends the whole list for each change, so one that it has sent before keeps its id and its hits.</summary>
    private ImmutableArray<BreakpointState> Replace<T>(
        List<Entry> entries, IEnumerable<T> wanted, Func<T, int, BreakpointBinder, BoundBreakpoint> bind)
        where T : notnull
    {
        var earlier = entries.DistinctBy(entry => entry.Wanted).ToDictionary(entry => entry.Wanted);
        entries.Clear();
        foreach (var each in wanted)
        {
            earlier.Remove(each, out var old);
            var id = old?.Id ?? ++lastId;
            var bound = binder is null ? new(new(id, NotLoaded, Location: null)) : bind(each, id, binder);
            entries.Add(new(id, each, by => bind(each, id, by)) { Bound = old?.Bound.State == bound.State ? old.Bound : bound });
        }

        changed();
        return [.. entries.Select(entry => entry.Bound.State)];
    }

    private sealed record Entry(int Id, object Wanted, Func<BreakpointBinder, BoundBreakpoint> Bind)
    {
        public required BoundBreakpoint Bound { get; set; }
    }
}
