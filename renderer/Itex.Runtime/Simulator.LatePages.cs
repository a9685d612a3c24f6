using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Runtime.Commands;
using Itex.Runtime.Display;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime;

// A splash screen waits in the main file, often before the other pages are defined. These run ahead to them.
public sealed partial class Simulator
{
    /// <summary>How long after power-on they give up, in virtual milliseconds.</summary>
    private const long LongestRunAhead = 60_000;

    private const long StepsToRunAhead = 2_000_000;

    private (long Until, long Steps) runAhead = (LongestRunAhead, StepsToRunAhead);

    /// <summary>The pages that the main file is still building or may yet reach, in reading order.</summary>
    public ImmutableArray<string> LatePages
    {
        get
        {
            var frames = mainFile.Frames.ToList();
            var building = frames.Where(frame => frame.Kind == FrameKind.PageBody).Select(frame => frame.Name);
            if (!MainFileMayYetRun("PAGE"))
            {
                return Error is null ? [.. building] : [];
            }

            var reached = CommandAt(frames.Find(frame => frame.Kind == FrameKind.File)?.Location)?.Order ?? -1;
            return
            [
                .. building,
                .. from page in Project.Model.Symbols
                   where page.Is(EntityKinds.Page) && machine.Names.Own(page.Name) is null
                   where page.Declaration.Command is var command && (command.Order > reached || !command.RunsAtStartUp)
                   select page.Name,
            ];
        }
    }

    /// <summary>Runs on until a page is whole; with no name, until all are. False if no time passed.</summary>
    public bool RunAheadTo(string? page) => RunAhead(() => page is null ? !LatePages.IsEmpty : LatePages.Contains(page));

    /// <summary>Runs on until a page is whole, and the main file has no other left to show. False if no time passed.</summary>
    public bool RunPastSplash(string page) => RunAhead(() => MainFileMayYetRun("SHOW") || LatePages.Contains(page));

    /// <summary>Runs start-up and its waits, until the main file ends or comes to a FOREVER loop.</summary>
    public void RunThroughStartUp()
    {
        Advance(0);
        RunAhead(() => mainFile.Top is not null && mainFile.Frames.All(frame => frame.Passes != Frame.ForEver));
    }

    /// <summary>Every page by itself: those that are whole now, then each late one as it comes.</summary>
    public List<(string Page, Scene Still)> RunAheadToEachPage()
    {
        var stills = new Dictionary<string, Scene>();
        ImmutableArray<string> late;
        do
        {
            late = LatePages;
            foreach (var page in Pages.Except(late).Where(page => !stills.ContainsKey(page)))
            {
                stills[page] = StillOf(page);
            }
        }
        while (!late.IsEmpty && RunAhead(() => LatePages.SequenceEqual(late)));
        return [.. stills.Select(still => (still.Key, still.Value))];
    }

    private BoundCommand? CommandAt(ProgramLocation? place) =>
        place is null ? null : Project.Model.CommandAt(place.Document, place.Span.Start);

    // The command itself, or one that may lead to it. A FOREVER loop is the program at work, and no longer its start.
    private bool MainFileMayYetRun(string command) => Error is null && mainFile.Frames.Reverse()
        .TakeWhile(frame => frame.Passes != Frame.ForEver)
        .SelectMany(frame => frame.Code.Skip(frame.Next).OfType<CommandInstruction>())
        .Any(next => next.Is(command) || next.Is("RUN") || next.Is("INC") || next.Is("IF"));

    private bool RunAhead(Func<bool> isWanted)
    {
        var start = Now;

        // Asking is slow beside a pass of a busy loop, and the answer holds until the main file gets further.
        var (wants, asked) = (false, default((Frame?, int?)?));
        while (runAhead.Steps > 0 && !IsHeld && NextDue is { } due && due <= runAhead.Until)
        {
            var before = lasting.Meter.Total;
            var place = (mainFile.Top, mainFile.Top?.Next);
            if (asked != place)
            {
                (wants, asked) = (isWanted(), place);
                before -= machine.Names.Count;
            }

            if (!wants)
            {
                break;
            }

            AdvanceTo(due, runAhead.Steps);
            runAhead.Steps -= lasting.Meter.Total - before + 1;
        }

        return Now > start;
    }
}
