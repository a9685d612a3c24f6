using Itex.Language.Catalogues;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime;

// A splash screen waits in the main file, often before the other pages are defined. These run ahead to them.
public sealed partial class Simulator
{
    /// <summary>How long after the first power-on they give up, in virtual milliseconds.</summary>
    private const long LongestRunAhead = 60_000;

    private const long StepsToRunAhead = 2_000_000;

    private long stepsRunAhead;

    /// <summary>The pages that the main file has yet to reach, in reading order.</summary>
    public ImmutableArray<string> LatePages
    {
        get
        {
            var frame = machine.MainFile.Frames.FirstOrDefault(frame => frame.Kind == FrameKind.File && frame.Location is not null);
            if (Error is not null || frame?.Location is not { } place)
            {
                return [];
            }

            var model = Project.Model;
            var reached = model.CommandAt(place.Document, place.Span.Start)?.Order ?? 0;
            return
            [
                .. from page in model.Symbols
                   where page.Is(EntityKinds.Page) && machine.Names.Own(page.Name) is null
                   where page.Declaration.Command is { RunsAtStartUp: true, IsConditional: false } command && command.Order > reached
                   select page.Name,
            ];
        }
    }

    /// <summary>Runs on until a page exists; with no name, until all do. False if no time passed.</summary>
    public bool RunAheadTo(string? page) => RunAhead(() => page is null ? !LatePages.IsEmpty : LatePages.Contains(page));

    /// <summary>Runs on until the main file has ended, or has only a FOREVER loop left. False if no time passed.</summary>
    public bool RunPastSplash() => RunAheadTo(null)
        | RunAhead(() => !machine.MainFile.IsOver && !machine.MainFile.Frames.Any(frame => frame.Passes == Frame.ForEver));

    /// <summary>Every page by itself: those that exist now, then each late one as it comes.</summary>
    public List<(string Page, Scene Still)> RunAheadToEachPage()
    {
        var stills = new List<(string Page, Scene Still)>();
        do
        {
            stills.AddRange([.. Pages.Except(stills.Select(still => still.Page)).Select(page => (page, StillOf(page)))]);
        }
        while (LatePages is [var next, ..] && RunAheadTo(next));
        return stills;
    }

    private bool RunAhead(Func<bool> isWanted)
    {
        var (start, names) = (Now, -1L);

        // Asking is slow beside a pass of a busy loop, and the answer changes only when the main file gets further or names change.
        var (wants, place) = (false, default(Frame));
        while (Now < LongestRunAhead && stepsRunAhead < StepsToRunAhead && NextDue is { } due and <= LongestRunAhead)
        {
            if ((names, place) != (machine.Names.Generation, machine.MainFile.Top))
            {
                (wants, names, place) = (isWanted(), machine.Names.Generation, machine.MainFile.Top);
                stepsRunAhead += wants ? machine.Names.Count : 0;
            }

            if (!wants)
            {
                break;
            }

            var before = bench.Meter.Total;
            AdvanceTo(due, StepsToRunAhead - stepsRunAhead);
            stepsRunAhead += bench.Meter.Total - before + 1;
        }

        return Now > start;
    }
}
