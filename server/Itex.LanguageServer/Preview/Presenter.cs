using System.Diagnostics;
using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Preview.Sections;
using Itex.LanguageServer.Workspaces;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview;

/// <summary>
/// Decides which sections to work out now: the frame first, the panels a few times a second, thumbnails when all is quiet.
/// </summary>
internal sealed class Presenter(ProgramLoader loader, SceneRenderer renderer, AttachedPorts attached) : IDisposable
{
    private static readonly TimeSpan PanelInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan QuietBeforeThumbnails = TimeSpan.FromMilliseconds(250);

    private readonly FrameBuilder frames = new(renderer);
    private readonly Dictionary<string, TrafficLog> logs = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private Scene? drawn;
    private PageCards? cards;
    private TimeSpan panelsBuilt;
    private TimeSpan? panelsDue;
    private TimeSpan cardsDue;
    private bool isBlankOwed;

    public void Log(PortTraffic traffic) => (logs.GetValueOrDefault(traffic.Port) ?? (logs[traffic.Port] = new())).Add(traffic);

    /// <summary>Nothing of the last project may stay in view, even if the next does not run.</summary>
    public void LeaveProject()
    {
        isBlankOwed = true;
        logs.Clear();
        StartOver();
    }

    /// <summary>There is a new run, or the editor has started afresh.</summary>
    public void StartOver()
    {
        (drawn, cards, cardsDue) = (null, null, clock.Elapsed + QuietBeforeThumbnails);

        // The panels need the semantic model, which the frame should not wait for.
        (panelsBuilt, panelsDue) = (clock.Elapsed, clock.Elapsed + PanelInterval);
    }

    /// <summary>The user has acted, and should see the result at once.</summary>
    public void Hurry() => panelsDue = TimeSpan.Zero;

    /// <summary>The program has run.</summary>
    public void Age() => panelsDue ??= panelsBuilt + PanelInterval;

    public TimeSpan? SleepFor(ViewParams view) =>
        new[] { panelsDue, view.Thumbnails && loader.Program is not null && cards?.All is null ? cardsDue : null }.Min() - clock.Elapsed;

    public Update Build(Snapshot snapshot, ViewParams view, Scene? scene)
    {
        var places = new Places(snapshot, loader.Program?.Project);
        var update = new Update();
        if (loader.Program?.Simulator is not { } simulator || scene is null)
        {
            if (isBlankOwed && loader.Project?.Module is { } module && !loader.IsStarting)
            {
                var blank = frames.Build(new(module.Width, module.Height, []), places);
                update = new() { Frame = blank, Pages = [], Ports = [], Controls = [], Variables = new([], 0) };
                isBlankOwed = false;
            }

            panelsDue = null;
            return update with { Status = Statuses.Of(loader, snapshot, null, []) };
        }

        if (!ReferenceEquals(scene, drawn))
        {
            (drawn, isBlankOwed) = (scene, false);
            update = new() { Frame = frames.Build(scene, places) };
        }

        var status = Statuses.Of(loader, snapshot, scene, frames.Problems);
        if (view.Thumbnails && clock.Elapsed >= cardsDue)
        {
            // A program may define or delete pages as it runs.
            cards = cards?.Pages.SequenceEqual(simulator.Pages) == true ? cards : new(simulator, renderer, places);
            cards.MakeNext();
            update = update with { Pages = cards.All };
        }

        update = update with { Status = status };
        return clock.Elapsed >= panelsDue ? WithPanels(update, simulator, view, places) : update;
    }

    public void Dispose() => frames.Dispose();

    private Update WithPanels(Update update, Simulator simulator, ViewParams view, Places places)
    {
        (panelsBuilt, panelsDue) = (clock.Elapsed, null);
        return update with
        {
            Variables = view.Variables is { } query ? new VariableRows(simulator, query, places).Build() : null,
            Controls = Controls.Of(simulator.Hardware),
            Ports = [.. simulator.Ports.Union(attached.Ports).Select(port => logs.GetValueOrDefault(port) is var log && log is null
                ? new PortSection(port, attached.DescriptionOf(port), [], 0)
                : new(port, attached.DescriptionOf(port), log.Lines, log.Dropped))],
        };
    }
}
