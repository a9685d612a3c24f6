using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Export;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Cli.Commands;

internal static class RenderCommand
{
    private const int MaxScale = 8;

    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var page = new Option<string?>("--page") { Description = "Draw this page by itself, in place of the screen.", HelpName = "NAME" };
        var all = new Option<bool>("--all") { Description = "Draw every page, each to a file of its name in the output folder." };
        var at = new Option<long?>("--at") { Description = "Run this much virtual time after start-up first.", HelpName = "MS" };
        var scale = new Option<int?>("--scale") { Description = $"Enlarge each pixel 1 to {MaxScale} times.", HelpName = "N" };
        var output = new Option<string>("--output", "-o")
        {
            Description = "A .png file, or a folder.",
            HelpName = "FILE|FOLDER",
            Required = true
        };
        var command = new Command("render", "Run a program's start-up and save the screen as a PNG.")
        {
            path,
            page,
            all,
            at,
            scale,
            output
        };
        command.SetAction(call => Run(
            call.GetValue(path),
            new(
                call.GetValue(page),
                call.GetValue(all),
                call.GetValue(at),
                call.GetValue(scale) ?? 1,
                Inputs.PathFrom(call.GetValue(output)!))));
        return command;
    }

    private static int Run(string? path, Request request)
    {
        if (request.Mistake is { } mistake)
        {
            throw new CommandException(mistake);
        }

        var (_, project) = Inputs.One(path);
        using var renderer = new SceneRenderer(project.Files.Store);
        var simulator = new Simulator(project, new() { Metrics = renderer });
        simulator.Advance(request.At ?? 0);
        var everyPage = request.All ? simulator.RunAheadToEachPage() : null;
        var wanted = request.Page
            ?? (request.All || simulator.HasShownPage ? null : simulator.Pages.Concat(simulator.LatePages).FirstOrDefault());
        if (wanted is not null)
        {
            simulator.RunAheadTo(wanted);
        }

        foreach (var note in simulator.Notes)
        {
            RunReport.Print(note, project);
        }

        if (simulator.Error is { } error)
        {
            RunReport.Print(error, project);
            return ExitCode.Failed;
        }

        var problems = new HashSet<string>();
        if (simulator.LatePages.FirstOrDefault(page => request.All || page == wanted) is { } late)
        {
            var unreached = $"The main file is still waiting, and has not reached the page '{late}'. Run it for longer with --at.";
            problems.Add(unreached);
            Terminal.Complain(everyPage is [_, ..] ? unreached : throw new CommandException(unreached, ExitCode.Failed));
        }

        List<(string Name, Scene Scene)> pictures = everyPage is [_, ..] ? everyPage : PicturesOf(simulator, request, wanted);
        foreach (var ((_, scene), file) in pictures.Zip(FilesFor(pictures.Select(picture => picture.Name), request, project)))
        {
            using var frame = renderer.Render(scene);
            using var enlarged = frame.Enlarge(request.Scale);
            OutputFile.Write(file, enlarged.ToCompactPng());
            Terminal.Out.Line(Inputs.Display(file));
            foreach (var problem in frame.Problems.Where(problems.Add))
            {
                Terminal.Complain(problem);
            }
        }

        return problems.Count == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    private static List<(string Name, Scene Scene)> PicturesOf(Simulator simulator, Request request, string? page)
    {
        if (simulator.Pages.IsEmpty)
        {
            throw new CommandException(
                $"{Inputs.Display(simulator.Project.Main.Path)} defines no page, so there is nothing to draw.",
                ExitCode.Failed);
        }

        if (page is not null)
        {
            try
            {
                return [(page, simulator.StillOf(page))];
            }
            catch (SimulatorException unknown)
            {
                throw new CommandException(unknown.Message);
            }
        }

        return [(simulator.CurrentPage ?? "screen", request.At is null ? simulator.Scene.AtRest() : simulator.Scene)];
    }

    private static List<FilePath> FilesFor(IEnumerable<string> pages, Request request, Project project)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var files = request.IsFile ? [request.Output] : pages.Select(page => request.Output.Combine($"{FreeName(page)}.png")).ToList();

        // The card ignores letter case, so a twin in other letters would take the image's place.
        var used = new CardContents(project).Files.Select(file => project.Files.RealPathOf(file).Value).ToHashSet(taken.Comparer);
        return files.Find(file => used.Contains(project.Files.RealPathOf(file).Value)) is { } image
            ? throw new CommandException($"'{Inputs.Display(image)}' is an image that the program uses. Choose another output.")
            : files;

        // Names that differ only in case are one file on Windows, and a name built at run time can hold anything.
        string FreeName(string page)
        {
            var safe = string.Concat(page.Select(character => char.IsLetterOrDigit(character) ? character : '_'));
            return taken.Add(safe) ? safe : Enumerable.Range(2, int.MaxValue - 2).Select(count => $"{safe}-{count}").First(taken.Add);
        }
    }

    private sealed record Request(string? Page, bool All, long? At, int Scale, FilePath Output)
    {
        public bool IsFile => Output.HasExtension(".png") && !Directory.Exists(Output.Value);

        public string? Mistake => this switch
        {
            { All: true, Page: not null } => "--page cannot be used with --all.",
            { All: true, IsFile: true } => "--all writes a file for each page, so -o must be a folder.",
            { At: < 0 } => $"--at takes milliseconds from 0 up, not {At}.",
            { Scale: < 1 or > MaxScale } => $"--scale takes a whole number from 1 to {MaxScale}, not {Scale}.",
            { IsFile: false } when File.Exists(Output.Value)
                || (!All && Path.HasExtension(Output.Value) && !Directory.Exists(Output.Value)) =>
                $"-o takes a .png file or a folder, not '{Inputs.Display(Output)}'.",
            _ => null,
        };
    }
}
