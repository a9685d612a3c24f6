using System.IO.Enumeration;

namespace Itex.Language.Files;

public sealed class DiskFileStore : IFileStore
{
    private const int MostLinks = 40;
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0 };

    private DiskFileStore()
    {
    }

    public static DiskFileStore Instance { get; } = new();

    public IReadOnlyList<FolderEntry> List(FilePath folder)
    {
        try
        {
            return [.. new FileSystemEnumerable<FolderEntry>(folder.Value, ToEntry, Everything)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    public FileStamp? StampOf(FilePath path)
    {
        var file = Target(path);
        if (file.Exists)
        {
            return new FileStamp(file.Length, file.LastWriteTimeUtc);
        }

        return Directory.Exists(path.Value) ? new FileStamp(0, Directory.GetLastWriteTimeUtc(path.Value)) : null;
    }

    public Stream OpenRead(FilePath file)
    {
        try
        {
            // A pipe or device also has no length, and opening one could wait for ever.
            return Target(file) is { Exists: true, Length: 0 }
                ? new MemoryStream([], writable: false)
                : new FileStream(file.Value, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException("Access is denied.", e);
        }
    }

    public FilePath RealPathOf(FilePath path)
    {
        var links = 0;
        return Follow(path, ref links);
    }

    private static FolderEntry ToEntry(ref FileSystemEntry entry) =>
        new(entry.FileName.ToString(), entry.IsDirectory, entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint));

    private FileInfo Target(FilePath path) => new(LinkTargetOf(path) is null ? path.Value : RealPathOf(path).Value);

    // Part by part, since `..` in a link's target steps out of where the links before it really lead.
    private static FilePath Follow(FilePath path, ref int links)
    {
        if (path.Parent is not { } parent)
        {
            return path;
        }

        var real = Follow(parent, ref links);
        var here = real.Combine(path.Name);
        if (LinkTargetOf(here) is not { } target || ++links > MostLinks)
        {
            return here;
        }

        var root = Path.GetPathRoot(target) ?? "";
        real = root.Length > 0 ? FilePath.From(root) : real;
        foreach (var part in target[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            real = Follow(real.Combine(part), ref links);
        }

        return real;
    }

    private static string? LinkTargetOf(FilePath path)
    {
        try
        {
            return new FileInfo(path.Value).LinkTarget;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
