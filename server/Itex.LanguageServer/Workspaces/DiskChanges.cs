using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.LanguageServer.Workspaces;

/// <summary>Tells the changes on the disk that a project could notice from the rest, such as an editor's temporary files.</summary>
internal static class DiskChanges
{
    public static bool Matters(Workspace workspace, FilePath path, bool wasMadeOrDeleted)
    {
        if (IsProjectFile(path.Name))
        {
            return true;
        }

        var isIgnored = path.Name.StartsWith('.')
            || path.Value.Split(Path.DirectorySeparatorChar).Any(part => part is ".git" or "node_modules");
        if (!wasMadeOrDeleted || isIgnored || path.Parent is not { } parent)
        {
            return false;
        }

        return Directory.Exists(path.Value) || workspace.Files.List(parent).Find(path.Name) is { IsFolder: true };
    }

    /// <summary>What has changed among the files and folders that were read.</summary>
    public static List<FilePath> Find(Workspace workspace) =>
        [.. workspace.Files.FindDiskChanges().Where(path => !Directory.Exists(path.Value) || ListingDiffers(workspace, path))];

    private static bool IsProjectFile(string name) =>
        ProjectConfig.IsSettingsFile(name) || Catalogue.FindFileType(name) is not null || IsTrueType(name);

    private static bool IsTrueType(string name) => Path.GetExtension(name).ToLowerInvariant() is ".ttf" or ".ttc" or ".otf";

    // Every folder above a project is read, in search of itex.json, and some of those change all the time.
    private static bool ListingDiffers(Workspace workspace, FilePath folder)
    {
        var changed = workspace.Files.List(folder).Entries.ToHashSet();
        changed.SymmetricExceptWith(workspace.Files.Store.List(folder));
        return changed.Any(entry => entry.IsFolder ? IsInProject(workspace, folder) : IsSavedProjectFile(entry));

        bool IsSavedProjectFile(FolderEntry entry) =>
            IsProjectFile(entry.Name) && !workspace.Files.UnsavedFiles.Contains(folder.Combine(entry.Name));
    }

    private static bool IsInProject(Workspace workspace, FilePath folder) =>
        workspace.ConfigOf(folder).Path is not null
        || workspace.Files.List(folder).Entries.Any(entry => folder.Combine(entry.Name).IsSource)
        || workspace.ProjectsOf(folder).Count > 0;
}
