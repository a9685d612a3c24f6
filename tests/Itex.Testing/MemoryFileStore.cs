using Itex.Language.Files;

namespace Itex.Testing;

public sealed class MemoryFileStore : IFileStore
{
    private readonly Dictionary<FilePath, (byte[] Bytes, DateTime Written)> files = [];
    private long writes;

    public void Write(FilePath file, byte[] bytes) => files[file] = (bytes, new DateTime(++writes, DateTimeKind.Utc));

    public void Write(FilePath file, string text) => Write(file, System.Text.Encoding.UTF8.GetBytes(text));

    public void Delete(FilePath file) => files.Remove(file);

    public IReadOnlyList<FolderEntry> List(FilePath folder) =>
    [
        .. files.Keys
            .Where(file => file != folder && file.IsInside(folder))
            .Select(file => file.RelativeTo(folder).Split('/'))
            .Select(parts => new FolderEntry(parts[0], IsFolder: parts.Length > 1))
            .Distinct(),
    ];

    public FileStamp? StampOf(FilePath path) =>
        files.TryGetValue(path, out var file) ? new FileStamp(file.Bytes.Length, file.Written)
        : List(path) is { Count: > 0 } entries ? new FileStamp(entries.Sum(entry => (long)entry.GetHashCode()), default)
        : null;

    public Stream OpenRead(FilePath file) =>
        files.TryGetValue(file, out var found)
            ? new MemoryStream(found.Bytes, writable: false)
            : throw new FileNotFoundException(file.Value);

    public FilePath RealPathOf(FilePath path) => path;
}
