using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Workspaces;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview.Sections;

/// <summary>Whether the program runs, and where the picture may differ from the module's.</summary>
internal static class Statuses
{
    private const int DeepestCallShown = 12;

    public static StatusSection Of(ProgramLoader loader, Snapshot snapshot, Scene? scene, IEnumerable<string> drawingProblems)
    {
        if (loader.Project is not { } project)
        {
            return new("empty") { Problem = new("Open an iTex file to see its project here.") };
        }

        var places = new Places(snapshot, null);
        var simulator = loader.Program?.Simulator;
        var status = new StatusSection("running")
        {
            Main = snapshot.UriOf(project.Main.Path),
            Module = project.Module.Name,
            Pages = [.. simulator?.Pages.Union(simulator.LatePages) ?? []],
            Notes =
            [
                .. Caveats(loader, scene).Concat(drawingProblems).Select(message => new Remark(message)),
                .. simulator?.Notes.Select(note => new Remark(note.Message, places.Of(note.Location))) ?? [],
            ],
        };
        return (loader.Breakage, simulator?.Error) switch
        {
            ({ } breakage, _) => status with { State = "broken", Problem = new(breakage.Message, places.Of(breakage.Location)) },
            (_, { } error) => status with
            {
                State = "stopped",
                Problem = new(error.Message, places.Of(error.Location)),
                CallStack =
                    [.. error.CallStack.Take(DeepestCallShown).Select(call => new Remark($"in {call.Name}", places.Of(call.Location)))],
            },
            _ when simulator?.Pages.IsEmpty == true => status with
            {
                State = "empty",
                Problem = new(status.Pages is [] ? "The program has no PAGE yet." : "The program waits before its first PAGE."),
            },
            _ => status,
        };
    }

    private static IEnumerable<string> Caveats(ProgramLoader loader, Scene? scene)
    {
        if (loader.Project is { IsLoose: true } loose)
        {
            yield return $"No main file includes {loose.Main.Path.Name}, so it runs by itself, on a {loose.Module.Name}.";
        }

        if (loader.Program?.Simulator is { HasShownPage: false, Pages.IsEmpty: false })
        {
            yield return "The program has not shown a page, so the module's screen would be blank. Use SHOW.";
        }

        if (loader.Program?.Simulator.LatePages is [var late, ..])
        {
            yield return $"The main file is waiting, and has not yet reached the page '{late}'.";
        }

        if (scene?.Pages.Any(page => page.Items.OfType<TextItem>().Any()) == true)
        {
            yield return "Text is drawn with a stand-in font, so its shapes and widths differ from the module's.";
        }
    }
}
