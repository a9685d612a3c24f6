namespace Itex.Language.Files;

/// <summary>Enough to tell that a file or folder has changed.</summary>
public readonly record struct FileStamp(long Length, DateTime Modified);

public sealed record FolderEntry(string Name, bool IsFolder, bool IsLink = false);

/// <summary>Where saved files come from: the disk, or memory in a test. Read it through a <see cref="FileSnapshot"/>.</summary>
public interface IFileStore
{
    /// <summary>Empty for a folder that is missing or cannot be read.</summary>
    IReadOnlyList<FolderEntry> List(FilePath folder);

    /// <summary>Null where there is no such file or folder.</summary>
    FileStamp? StampOf(FilePath path);

    /// <summary>Gives a stream that can seek.</summary>
    /// <exception cref="IOException">It is missing or cannot be read.</exception>
    Stream OpenRead(FilePath file);

    /// <summary>The path with every link in it followed.</summary>
    FilePath RealPathOf(FilePath path);
}
