using Itex.Language.Files;

namespace Itex.Language.Projects;

public enum FileStatus
{
    Found,
    Missing,

    /// <summary>It leads out of the project's folder, so it is not read.</summary>
    Outside,
}

/// <param name="Path">Set only when it is found, in the letter case that it has on the disk.</param>
public sealed record FileResolution(FileStatus Status, FilePath? Path = null);

/// <summary>Finds a file as the module's card would: by relative name, in any letter case.</summary>
public static class CardFiles
{
    /// <summary>
    /// Finds <paramref name="name"/> from <paramref name="from"/>, never leaving <paramref name="root"/> by <c>..</c>, a full path or a
    /// link.
    /// </summary>
    public static FileResolution Resolve(FileSnapshot files, FilePath root, FilePath from, string name)
    {
        if (name is ['/' or '\\', ..] or [_, ':', ..])
        {
            return new(FileStatus.Outside);
        }

        var path = from;
        var isFolder = true;
        foreach (var part in name.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == "..")
            {
                path = path.Parent ?? path;
                isFolder = true;
            }
            else if (part != ".")
            {
                if (!isFolder || files.List(path).Find(part) is not { } entry)
                {
                    return new(FileStatus.Missing);
                }

                path = path.Combine(entry.Name);
                isFolder = entry.IsFolder;
            }

            if (!path.IsInside(root) || !files.RealPathOf(path).IsInside(files.RealPathOf(root)))
            {
                return new(FileStatus.Outside);
            }
        }

        return isFolder ? new(FileStatus.Missing) : new(FileStatus.Found, path);
    }

    internal static FilePath? Find(FileSnapshot files, FilePath folder, string name) => Resolve(files, folder, folder, name).Path;
}
