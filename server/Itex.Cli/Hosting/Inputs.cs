using System.CommandLine;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Hosting;

/// <summary>What a command's PATH arguments stand for. A file is always read as part of its project.</summary>
internal sealed class Inputs
{
    public Inputs(IReadOnlyList<FilePath> paths, IFileStore store)
    {
        Paths = paths;
        Workspace = new(store);
    }

    public Workspace Workspace { get; }

    /// <summary>Each exists in the workspace.</summary>
    public IReadOnlyList<FilePath> Paths { get; }

    /// <summary>The projects of all the paths, each once.</summary>
    public IReadOnlyList<Project> Projects => field ??= [.. Paths.SelectMany(ProjectsOf).Distinct()];

    /// <summary>The source files of the projects, each once, less those that <c>itex.json</c> excludes.</summary>
    public IReadOnlyList<SourceDocument> Sources => field ??=
    [
        .. Projects
            .SelectMany(project => Workspace.OwnDocumentsOf(project).Where(document => !project.Config.Excludes(document.Path)))
            .Distinct(SourceDocument.SameFile),
    ];

    private static FilePath CurrentFolder => field ??= FilePath.From(".");

    public static Argument<string[]> ManyArgument() => new("PATH")
    {
        Description = "Folders, or any files of a project. By default, the current folder.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static Argument<string?> OneArgument() => new("PATH")
    {
        Description = "A project's folder, or any of its files. By default, the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    /// <exception cref="CommandException">A path does not exist, or a wildcard matches nothing.</exception>
    public static Inputs From(string[]? paths) =>
        new([.. (paths is null or [] ? ["."] : paths).SelectMany(Existing).Distinct()], DiskFileStore.Instance);

    /// <summary>For a command that works on one project. It is loose only if no main file is in sight.</summary>
    /// <exception cref="CommandException">There is none, there are several, or its main file cannot be read.</exception>
    public static (Workspace Workspace, Project Project) One(string? path)
    {
        var inputs = From([path ?? "."]);
        var given = PathFrom(path ?? ".");
        var projects = Prefer(inputs.Projects, project => !project.IsLoose);
        projects = Prefer(projects, project => inputs.Paths.Contains(project.Main.Path) || inputs.Paths.Contains(project.CardFolder));
        return projects switch
        {
            [] => throw NoProject(inputs.Paths[0]),
            [{ Main.Problem: { } problem } only] => throw new CommandException($"{Display(only.Main.Path)}: {problem.Message}"),
            [var only] => (inputs.Workspace, only),
            _ => throw new CommandException(
                $"'{Display(given)}' could mean {projects.Count} projects. Name the file to start from: "
                + string.Join(", ", projects.Take(5).Select(project => Display(project.Main.Path))) + (projects.Count > 5 ? "…" : ".")),
        };

        static IReadOnlyList<Project> Prefer(IReadOnlyList<Project> all, Func<Project, bool> test) =>
            all.Any(test) ? [.. all.Where(test)] : all;
    }

    /// <summary>A path as reports show it: from the current folder, with forward slashes.</summary>
    public static string Display(FilePath path) => path.RelativeTo(CurrentFolder);

    /// <summary>A place as <c>file:line:column</c>.</summary>
    public static string Display(SourceDocument document, TextSpan span)
    {
        var start = document.Text.Lines.GetLinePosition(span.Start);
        return $"{Display(document.Path)}:{start.Line + 1}:{start.Character + 1}";
    }

    /// <summary>An argument that names a file or folder, which need not exist.</summary>
    public static FilePath PathFrom(string argument) =>
        string.IsNullOrWhiteSpace(argument) ? throw new CommandException("A path is empty.") : FilePath.From(argument);

    public static CommandException NoProject(FilePath path) => new(Directory.Exists(path.Value)
        ? $"There is no iTex source (.mnu) in '{Display(path)}'."
        : $"'{Display(path)}' is not part of an iTex project: no main file, such as TU480A.mnu, is beside or above it.");

    /// <summary>For a folder, the projects in and below it, or failing that the one that it is in. Perhaps none.</summary>
    public IReadOnlyList<Project> ProjectsOf(FilePath path) =>
        Directory.Exists(path.Value) && Workspace.ProjectsUnder(path) is { Count: > 0 } below ? below : Workspace.ProjectsOf(path);

    /// <summary>A hook passes every changed image, so one that belongs to no project is no mistake. Any other such path is.</summary>
    public void RequireProjects()
    {
        foreach (var path in Paths.Where(path => ProjectsOf(path).Count == 0))
        {
            if (Directory.Exists(path.Value) || Catalogue.FindFileType(path.Value) is null)
            {
                throw NoProject(path);
            }
        }
    }

    /// <summary>The same paths, as they are on the disk now.</summary>
    public Inputs ReadAgain() => new(Paths, Workspace.Files.Store);

    private static List<FilePath> Existing(string argument)
    {
        var path = PathFrom(argument);
        if (Path.Exists(path.Value))
        {
            return [path];
        }

        if (!Wildcards.AreIn(argument))
        {
            throw new CommandException($"'{argument}' does not exist.");
        }

        var matches = Wildcards.Expand(argument);
        return matches.Count > 0 ? matches : throw new CommandException($"No file or folder matches '{argument}'.");
    }
}
