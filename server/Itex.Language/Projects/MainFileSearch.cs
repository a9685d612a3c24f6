using System.Collections.Concurrent;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;

namespace Itex.Language.Projects;

/// <summary>Finds main files and <c>itex.json</c>. It is the only code that looks upward from a project.</summary>
internal sealed class MainFileSearch(FileSnapshot files)
{
    private readonly ConcurrentDictionary<FilePath, ProjectConfig> configs = new();
    private readonly ConcurrentDictionary<FilePath, List<FilePath>> mains = new();
    private readonly ConcurrentDictionary<FilePath, List<FilePath>> mainsUnder = new();

    public ProjectConfig ConfigOf(FilePath folder) => configs.GetOrAdd(folder, _ =>
    {
        if (files.List(folder).Find(ProjectConfig.FileName) is not { IsFolder: false } entry)
        {
            return folder.Parent is { } parent ? ConfigOf(parent) : ProjectConfig.Default;
        }

        var path = folder.Combine(entry.Name);
        return ProjectConfig.Read(path, files.DocumentOf(path).Text);
    });

    /// <summary>The main files in a folder, and the one that the folder's own <c>itex.json</c> names.</summary>
    public List<FilePath> MainFilesAt(FilePath folder) => mains.GetOrAdd(folder, _ =>
    {
        var config = ConfigOf(folder);
        var named = config is { Main: { } main, Path.Parent: { } home } ? CardFiles.Find(files, home, main) : null;
        if (named?.Parent == folder)
        {
            return [named];
        }

        var found = files.List(folder).Entries
            .Where(entry => !entry.IsFolder && ModuleNamedBy(entry.Name) is not null)
            .Select(entry => folder.Combine(entry.Name))
            .ToList();
        return named is not null && config.Path?.Parent == folder ? [named, .. found] : found;
    });

    /// <summary>The main files in and below a folder, less those that <c>itex.json</c> excludes.</summary>
    public IReadOnlyList<FilePath> MainFilesUnder(FilePath folder) => mainsUnder.GetOrAdd(
        folder,
        _ => [.. FolderWalk.FilesUnder(files, folder, ".mnu").Where(file => IsMainFile(file) && !ConfigOf(file.Parent!).Excludes(file))]);

    public bool IsMainFile(FilePath file)
    {
        for (var folder = file.Parent; folder is not null; folder = folder.Parent)
        {
            if (MainFilesAt(folder).Contains(file))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null where nothing says which module it is for.</summary>
    public ModuleDefinition? ModuleOf(FilePath entry, bool isLoose) =>
        ConfigOf(entry.Parent!).Module
        ?? ModuleNamedBy(entry.Name)
        ?? (isLoose && MainFilesAt(entry.Parent!) is [var only] ? ModuleNamedBy(only.Name) : null);

    private static ModuleDefinition? ModuleNamedBy(string fileName) =>
        fileName.EndsWith(".mnu", StringComparison.OrdinalIgnoreCase)
            ? Catalogue.Modules.FirstOrDefault(module =>
                module.MainFiles.Any(name => name.Equals(fileName, StringComparison.OrdinalIgnoreCase)))
            : null;
}
