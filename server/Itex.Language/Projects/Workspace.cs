using System.Collections.Concurrent;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Projects;

/// <summary>An immutable view of all files, and the projects that they form. Each change gives a new one.</summary>
public sealed class Workspace
{
    private readonly ConcurrentDictionary<FilePath, Lazy<Project>> projects = new();
    private readonly MainFileSearch search;

    public Workspace(IFileStore store)
        : this(new FileSnapshot(store))
    {
    }

    private Workspace(FileSnapshot files)
    {
        Files = files;
        search = new(files);
    }

    public FileSnapshot Files { get; }

    /// <summary>Projects that do not read the file stay the same objects, so what was worked out for them still holds.</summary>
    public Workspace WithUnsavedText(FilePath file, SourceText text)
    {
        var next = new Workspace(Files.WithUnsavedText(file, text));
        if (file.IsSource && Files.FileExists(file))
        {
            foreach (var (entry, project) in projects)
            {
                if (project.IsValueCreated && !project.Value.Contains(file))
                {
                    next.projects[entry] = project;
                }
            }
        }

        return next;
    }

    public Workspace WithoutUnsavedText(FilePath file) => new(Files.WithoutUnsavedText(file));

    /// <summary>After files or folders were made, changed or deleted on the disk.</summary>
    public Workspace WithDiskChanges(IEnumerable<FilePath> paths) => new(Files.WithDiskChanges(paths));

    /// <summary>
    /// For a source file, the projects that include it, or else one loose project of its own.
    /// For any other file or a folder, the projects of the nearest folder at or above it that has some; perhaps none.
    /// </summary>
    public IReadOnlyList<Project> ProjectsOf(FilePath path)
    {
        if (path.Name.Equals(ProjectConfig.FileName, StringComparison.OrdinalIgnoreCase) && path.Parent is { } configured)
        {
            return [.. ProjectsUnder(configured).Where(project => project.Config.Path == path)];
        }

        var isSource = path.IsSource || (Files.UnsavedFiles.Contains(path) && !path.HasExtension(".json"));
        var found = new List<Project>();
        for (var folder = isSource ? path.Parent : path; folder is not null && found.Count == 0; folder = folder.Parent)
        {
            found.AddRange(
                search.MainFilesAt(folder)
                    .Select(main => ProjectFrom(main, isLoose: false))
                    .Where(project => !isSource || project.Contains(path)));
        }

        return found.Count > 0 || !isSource ? found : [ProjectFrom(path, isLoose: true)];
    }

    /// <summary>
    /// The projects of every source file in and below a folder, but for hidden folders, links and what <c>itex.json</c> excludes.
    /// </summary>
    public IReadOnlyList<Project> ProjectsUnder(FilePath folder) =>
        [.. FilesUnder(folder, ".mnu").Where(file => !ConfigOf(file.Parent!).Excludes(file)).SelectMany(ProjectsOf).Distinct()];

    /// <summary>The main files of <see cref="ProjectsUnder"/>, found without reading any source.</summary>
    public IReadOnlyList<FilePath> MainFilesUnder(FilePath folder) =>
        [.. SourcesUnder(folder).Where(file => search.MainFilesAt(file.Parent!).Contains(file) && !ConfigOf(file.Parent!).Excludes(file))];

    /// <summary>The nearest <c>itex.json</c> in or above a folder.</summary>
    public ProjectConfig ConfigOf(FilePath folder) => search.ConfigOf(folder);

    /// <summary>The files with a suffix in and below a folder, but for hidden files and folders, and links to folders.</summary>
    public IEnumerable<FilePath> FilesUnder(FilePath root, string suffix)
    {
        var pending = new Queue<FilePath>([root]);
        while (pending.TryDequeue(out var folder))
        {
            foreach (var entry in Files.List(folder).Entries)
            {
                // The dot also leaves out the `._name.mnu` files that macOS writes to a card.
                if (entry.Name.StartsWith('.'))
                {
                    continue;
                }

                if (entry is { IsFolder: true, IsLink: false, Name: not "node_modules" })
                {
                    pending.Enqueue(folder.Combine(entry.Name));
                }
                else if (!entry.IsFolder && entry.Name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
                {
                    yield return folder.Combine(entry.Name);
                }
            }
        }
    }

    private IEnumerable<FilePath> SourcesUnder(FilePath root) => FilesUnder(root, ".mnu");

    private Project ProjectFrom(FilePath entry, bool isLoose) =>
        projects.GetOrAdd(
            entry,
            _ => new(() => new Project(Files, entry, isLoose, ConfigOf(entry.Parent!), search.ModuleOf(entry, isLoose)))).Value;
}
