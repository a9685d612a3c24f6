using System.Diagnostics;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>
/// Decides which sections to work out now: the frame first, the panels a few times a second, thumbnails when all is quiet.
/// </summary>
internal sealed class Presenter(
    ProgramLoader loader, SceneRenderer renderer, AttachedPorts attached, PageChoice choice, UpdateSender sender)
{
    private static readonly TimeSpan PanelInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan QuietBeforeThumbnails = TimeSpan.FromMilliseconds(250);

    private readonly FrameBuilder frames = new(renderer);
    private readonly Thumbnails thumbnails = new(renderer);
    private readonly RunLogs logs = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private Scene? drawn;
    private bool drawnForDesign;
    private PageSummaries? summaries;
    private TimeSpan panelsBuilt;
    private TimeSpan? panelsDue;
    private TimeSpan thumbnailsDue;
    private bool showsOtherProject;
    private string? refusal;

    /// <summary>Sends what has changed, unless the editor has not yet acknowledged the last update.</summary>
    public void Present(ViewParams view, string? selected, bool isRecording)
    {
        if (!sender.IsFree)
        {
            return;
        }

        var update = loader.Program is { } program ? SectionsOf(program.Simulator, view) : SectionsWithNoProgram();
        var status = update.Status! with { Selected = selected, Recording = isRecording };
        sender.Send(update with { Status = status, Refusal = refusal }, view.KeepThumbnails);
        refusal = null;
    }

    /// <summary>Null if nothing waits to be shown, or if the editor must first acknowledge an update.</summary>
    public TimeSpan? TimeUntilDue(ViewParams view)
    {
        if (!sender.IsFree)
        {
            return null;
        }

        var needsThumbnails = view.Thumbnails && loader.Program is not null && summaries?.All is null;
        return new[] { panelsDue, needsThumbnails ? thumbnailsDue : null }.Min() - clock.Elapsed;
    }

    public void Acknowledge(long sequence) => sender.Acknowledge(sequence);

    /// <summary>Tells the user, with the next update, why something was not done.</summary>
    public void Refuse(string reason) => refusal = reason;

    /// <summary>Keeps the logs of a new run, which has not yet started.</summary>
    public void Watch(LiveProgram program) => logs.Watch(program, loader.Program);

    public void ClearTraffic(string port)
    {
        logs.TrafficOf(loader.Program)?.Clear(port);
        RefreshPanelsNow();
    }

    /// <summary>Nothing of the last project may stay in view, even if the next does not run.</summary>
    public void LeaveProject()
    {
        showsOtherProject = true;
        StartOver();
    }

    /// <summary>The editor has started afresh, and has none of the sections.</summary>
    public void SendAllAgain()
    {
        sender.Forget();
        StartOver();
    }

    /// <summary>There is a new run.</summary>
    public void StartOver()
    {
        drawn = null;
        summaries = null;
        thumbnailsDue = clock.Elapsed + QuietBeforeThumbnails;

        // The panels need the semantic model, which the frame should not wait for.
        panelsBuilt = clock.Elapsed;
        panelsDue = panelsBuilt + PanelInterval;
    }

    /// <summary>The user has acted, and should see the result at once.</summary>
    public void RefreshPanelsNow() => panelsDue = TimeSpan.Zero;

    /// <summary>The program has run.</summary>
    public void RefreshPanelsSoon() => panelsDue ??= panelsBuilt + PanelInterval;

    private Update SectionsWithNoProgram()
    {
        panelsDue = null;
        var update = new Update { Status = Statuses.Of(loader, null, []) };
        if (!showsOtherProject || loader.IsStarting || loader.Project is not { } project)
        {
            return update;
        }

        showsOtherProject = false;
        var blank = frames.Build(new(project.Module.Width, project.Module.Height, []), new(project));
        return update with
        {
            Frame = blank,
            Pages = [],
            Ports = [],
            Controls = [],
            Variables = new([], 0),
            Files = new([], 0),
            Trace = new([]),
        };
    }

    private Update SectionsOf(Simulator simulator, ViewParams view)
    {
        var locations = new Locations(simulator.Project);
        var scene = choice.SceneOf(simulator, view.IsDesign);
        var update = new Update
        {
            Frame = FrameIfChanged(scene, locations, view.IsDesign ? simulator : null),
            Status = Statuses.Of(loader, scene, frames.Problems),
            Pages = view.Thumbnails && clock.Elapsed >= thumbnailsDue ? PagesIfReady(simulator, locations) : null,
        };
        return clock.Elapsed >= panelsDue ? WithPanels(update, simulator, view, locations) : update;
    }

    /// <param name="designed">The run that the scene is from, in design mode.</param>
    private FrameSection? FrameIfChanged(Scene scene, Locations locations, Simulator? designed)
    {
        if (ReferenceEquals(scene, drawn) && drawnForDesign == (designed is not null))
        {
            return null;
        }

        drawn = scene;
        drawnForDesign = designed is not null;
        showsOtherProject = false;
        var design = designed is null ? null : DesignSections.Of(PageView.Of(designed, scene), locations);
        return frames.Build(scene, locations) with { Design = design };
    }

    private ValueList<PageSummary>? PagesIfReady(Simulator simulator, Locations locations)
    {
        // A program may define or delete pages as it runs.
        if (summaries is null || !summaries.Pages.SequenceEqual(simulator.Pages))
        {
            summaries = new(simulator, thumbnails, locations);
            thumbnails.KeepOnly(summaries.Pages);
        }

        summaries.MakeNext();
        return summaries.All;
    }

    private Update WithPanels(Update update, Simulator simulator, ViewParams view, Locations locations)
    {
        panelsBuilt = clock.Elapsed;
        panelsDue = null;
        return update with
        {
            Variables = view.Variables is { } query ? new VariableRows(simulator, query, locations).Build() : null,
            Controls = Controls.Of(simulator.Hardware),
            Files = WrittenFiles.Of(simulator.WrittenFiles),
            Trace = view.Trace ? TraceRows.Of(logs.TraceOf(loader.Program!), loader.Program!.Run, locations) : null,
            Ports = [.. simulator.Ports.Union(attached.Ports).Select(SectionOfPort)],
        };
    }

    private PortSection SectionOfPort(string port)
    {
        var log = logs.TrafficOf(loader.Program)?.Of(port);
        return new(port, attached.DescriptionOf(port), log?.Lines ?? [], log?.Omitted ?? 0, log?.Restarts ?? []);
    }
}
