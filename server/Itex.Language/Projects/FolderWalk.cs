using Itex.Language.Files;

namespace Itex.Language.Projects;

/// <summary>Lists a folder tree, but for hidden files and folders, links to folders, and <c>node_modules</c>.</summary>
internal static class FolderWalk
{
    public static IEnumerable<FilePath> FilesUnder(FileSnapshot files, FilePath root, string suffix)
    {
        var pending = new Queue<FilePath>([root]);
        while (pending.TryDequeue(out var folder))
        {
            foreach (var entry in files.List(folder).Entries.Where(entry => !IsHidden(entry)))
            {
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

    // The dot also leaves out the `._name.mnu` files that macOS writes to a card.
    public static bool IsHidden(FolderEntry entry) => entry.Name.StartsWith('.');
}
