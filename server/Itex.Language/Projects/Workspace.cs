using System.Collections.Concurrent;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Projects;

/// <summary>An immutable view of all files, and the projects that they form. Each change gives a new one.</summary>
public sealed class Workspace
{
    private readonly ConcurrentDictionary<FilePath, Lazy<Project>> projects = new();
    private readonly ConcurrentDictionary<ProjectConfig, ProjectIndex> configuredProjects = new();
    private readonly ConcurrentDictionary<FilePath, ProjectIndex> looseProjects = new();
    private readonly MainFileSearch search;

    public Workspace(IFileStore store)
        : this(new FileSnapshot(store))
    {
    }

    private Workspace(FileSnapshot files, MainFileSearch? search = null)
    {
        Files = files;
        this.search = search ?? new(files);
    }

    public FileSnapshot Files { get; }

    /// <summary>Projects that do not read the file stay the same objects, so what was worked out for them still holds.</summary>
    public Workspace WithUnsavedText(FilePath file, SourceText text)
    {
        var files = Files.WithUnsavedText(file, text);
        if (!file.IsSource || !Files.FileExists(file))
        {
            return new(files);
        }

        // The text of a source file has no say in which files are main files.
        var next = new Workspace(files, search);
        var realPath = Files.RealPathOf(file);
        foreach (var (entry, project) in projects)
        {
            if (project.IsValueCreated && !project.Value.DocumentsAt(realPath).Any())
            {
                next.projects[entry] = project;
            }
        }

        return next;
    }

    public Workspace WithoutUnsavedText(FilePath file) => new(Files.WithoutUnsavedText(file));

    /// <summary>After files or folders were made, changed or deleted on the disk.</summary>
    public Workspace WithDiskChanges(IEnumerable<FilePath> paths) => new(Files.WithDiskChanges(paths));

    /// <summary>
    /// For a source file, the projects that include it or a link to it, the nearest first.
    /// Where no main file does, they are loose, and start from the files that lead to it by INC, or else from the file itself.
    /// For any other file or a folder, the projects of the nearest folder at or above it that has some; perhaps none.
    /// </summary>
    public IReadOnlyList<Project> ProjectsOf(FilePath path)
    {
        if (path.Name.Equals(ProjectConfig.FileName, StringComparison.OrdinalIgnoreCase) && path.Parent is { } configured)
        {
            return [.. ProjectsUnder(configured).Where(project => project.Config.Path == path)];
        }

        var isSource = path.IsSource || (Files.UnsavedFiles.Contains(path) && !path.HasExtension(".json"));
        if (!isSource)
        {
            return NearestProjects(path, _ => true);
        }

        var including = MainProjectsOf(path);
        return including.Count > 0 ? including : LooseProjectsOf(path);
    }

    /// <summary>The files to check and format for a project. A loose one leaves out those that some main file includes.</summary>
    public IEnumerable<SourceDocument> OwnDocumentsOf(Project project) =>
        project.Documents.Where(document => !project.IsLoose || document == project.Main || MainProjectsOf(document.Path).Count == 0);

    /// <summary>
    /// The projects of every source file in and below a folder, but for hidden folders, links and what <c>itex.json</c> excludes.
    /// </summary>
    public IReadOnlyList<Project> ProjectsUnder(FilePath folder) =>
        [.. FilesUnder(folder, ".mnu").Where(file => !ConfigOf(file.Parent!).Excludes(file)).SelectMany(ProjectsOf).Distinct()];

    /// <summary>The main files of <see cref="ProjectsUnder"/>, found without reading any source.</summary>
    public IReadOnlyList<FilePath> MainFilesUnder(FilePath folder) => search.MainFilesUnder(folder);

    /// <summary>The nearest <c>itex.json</c> in or above a folder.</summary>
    public ProjectConfig ConfigOf(FilePath folder) => search.ConfigOf(folder);

    /// <summary>The files with a suffix in and below a folder, but for hidden files and folders, and links to folders.</summary>
    public IEnumerable<FilePath> FilesUnder(FilePath root, string suffix) => FolderWalk.FilesUnder(Files, root, suffix);

    private List<Project> NearestProjects(FilePath? start, Func<Project, bool> test)
    {
        var found = new List<Project>();
        for (var folder = start; folder is not null && found.Count == 0; folder = folder.Parent)
        {
            found.AddRange(search.MainFilesAt(folder).Select(ProjectFrom).Where(test));
        }

        return found;
    }

    private List<Project> MainProjectsOf(FilePath file)
    {
        var nearest = NearestProjects(file.Parent, project => project.Contains(file));
        var config = ConfigOf(file.Parent!);
        if (config.Path?.Parent is not { } home)
        {
            return nearest;
        }

        // A program in any folder under the same itex.json can reach the file, by a link or by `..`.
        var index = configuredProjects.GetOrAdd(
            config, _ => new(Files, search.MainFilesUnder(home).Where(main => ConfigOf(main.Parent!) == config).Select(ProjectFrom)));
        return [.. nearest.Union(index.ProjectsOf(file))];
    }

    // The search goes no higher than a project could read: the folder of itex.json, else that of the file.
    private List<Project> LooseProjectsOf(FilePath file)
    {
        var top = ConfigOf(file.Parent!).Path?.Parent ?? file.Parent!;
        var found = new List<Project>();
        for (var folder = file.Parent; folder is not null && folder.IsInside(top); folder = folder.Parent)
        {
            var including = looseProjects.GetOrAdd(folder, IndexLooseProjects).ProjectsOf(file).ToList();
            if (including.Count > 0)
            {
                found = including;
            }
        }

        return found.Count > 0 ? found : [ProjectFrom(file)];
    }

    private ProjectIndex IndexLooseProjects(FilePath folder)
    {
        var includers = IncludeRoots.IncludersIn(Files, folder, ConfigOf(folder));
        var unclaimed = includers.Where(document => MainProjectsOf(document.Path).Count == 0).ToList();
        return new(Files, IncludeRoots.Among(unclaimed, ProjectFrom));
    }

    private Project ProjectFrom(FilePath entry) => projects.GetOrAdd(entry, _ => new(() =>
    {
        var isLoose = !search.IsMainFile(entry);
        return new Project(Files, entry, isLoose, ConfigOf(entry.Parent!), search.ModuleOf(entry, isLoose));
    })).Value;
}
