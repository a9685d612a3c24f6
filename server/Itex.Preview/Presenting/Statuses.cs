using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>Whether the program runs, and where the picture may differ from the module's.</summary>
internal static class Statuses
{
    private const int DeepestCallShown = 12;

    public static StatusSection Of(ProgramLoader loader, Scene? scene, IEnumerable<string> drawingProblems)
    {
        if (loader.Project is not { } project)
        {
            return new(ProgramState.Empty) { Problem = new("Open an iTex file to see its project here.") };
        }

        var simulator = loader.Program?.Simulator;
        var status = new StatusSection(ProgramState.Running)
        {
            Main = project.Main.Path,
            Module = project.Module.Name,
            Pages = [.. simulator?.Pages.Union(simulator.LatePages) ?? []],
            Held = simulator is { IsHeld: true },
            RedrawPending = simulator is { IsHeld: true, IsRedrawPending: true },
            Notes =
            [
                .. Caveats(loader, scene).Concat(drawingProblems).Select(message => new StatusNote(message)),
                .. simulator?.Notes.Select(note => new StatusNote(note.Message, Locations.Of(note.Location))) ?? [],
            ],
        };
        if (loader.Problem is { } problem)
        {
            return status with { State = ProgramState.Broken, Problem = new(problem.Message, Locations.Of(problem.Location)) };
        }

        if (simulator?.Error is { } error)
        {
            var calls = error.CallStack.Take(DeepestCallShown);
            return status with
            {
                State = ProgramState.Stopped,
                Problem = new(error.Message, Locations.Of(error.Location)),
                CallStack = [.. calls.Select(call => new StatusNote($"in {call.Name}", Locations.Of(call.Location)))],
            };
        }

        if (simulator is { Pages.IsEmpty: true, IsHeld: false })
        {
            var reason = status.Pages is [] ? "The program has no PAGE yet." : "The program waits before its first PAGE.";
            return status with { State = ProgramState.Empty, Problem = new(reason) };
        }

        return status;
    }

    private static IEnumerable<string> Caveats(ProgramLoader loader, Scene? scene)
    {
        if (loader.Program?.Simulator.Error?.Caveat is { } inferredStop)
        {
            yield return inferredStop;
        }

        if (loader.Project is { IsLoose: true } loose)
        {
            yield return $"No main file includes {loose.Main.Path.Name}, so it runs by itself, on a {loose.Module.Name}.";
        }

        if (loader.Program?.Simulator is { HasShownPage: false, IsHeld: false, Pages.IsEmpty: false })
        {
            yield return "The program has not shown a page, so the module's screen would be blank. Use SHOW.";
        }

        if (loader.Program?.Simulator.LatePages is [var late, ..] && !loader.Program.Simulator.IsHeld)
        {
            yield return $"The main file is waiting, and has not yet reached the page '{late}'.";
        }

        // Each measured font has a note of its own.
        var fonts = scene?.Pages.SelectMany(page => page.Items.OfType<TextItem>()).Select(text => text.Layout.Font).ToList() ?? [];
        if (fonts.Exists(font => font.Widths is null))
        {
            var subject = fonts.Exists(font => font.Widths is not null) ? "Some of the text" : "Text";
            yield return $"{subject} is drawn with a stand-in font, so its shapes and widths differ from the module's.";
        }
    }
}
