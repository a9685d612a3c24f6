using System.Collections.Concurrent;

namespace Itex.Language.Files;

/// <summary>Keeps what was read from the disk, and can tell what of it is out of date.</summary>
internal sealed class DiskCache
{
    private readonly ConcurrentDictionary<Key, Entry> entries;

    public DiskCache(IFileStore store)
        : this(store, [])
    {
    }

    private DiskCache(IFileStore store, IEnumerable<KeyValuePair<Key, Entry>> entries)
    {
        Store = store;
        this.entries = new(entries);
    }

    public IFileStore Store { get; }

    public FilePath RealPathOf(FilePath path) => Remember(path, () => new Result<FilePath>(Store.RealPathOf(path)));

    public FolderListing List(FilePath folder) => Remember(folder, () => ReadListing(Store, folder));

    public SourceDocument DocumentOf(FilePath file) => Remember(file, () => ReadDocument(Store, file));

    public T? Read<T>(FilePath file, Func<Stream, T> read) => Remember(file, () => ReadContent(Store, file, read));

    public List<FilePath> FindChanges() =>
        [.. entries.Where(pair => IsOutOfDate(pair.Key.Path, pair.Value)).Select(pair => pair.Key.Path).Distinct()];

    /// <summary>A copy without these paths, and without whatever else is out of date.</summary>
    public DiskCache Without(HashSet<FilePath> paths) =>
        new(Store, entries.Where(pair => !paths.Contains(pair.Key.Path) && !IsOutOfDate(pair.Key.Path, pair.Value)));

    // Windows does not update the time of a folder on a FAT card, so the entries themselves are compared.
    private static Result<FolderListing> ReadListing(IFileStore store, FilePath folder)
    {
        var listing = new FolderListing(store.List(folder));
        return new(listing, HasChanged: () => !listing.HasSameEntries(store.List(folder)));
    }

    private static Result<SourceDocument> ReadDocument(IFileStore store, FilePath file)
    {
        var document = SourceDocument.Read(store, file);
        return document.Problem?.Kind == DocumentProblemKind.Unreadable
            ? new(document, HasChanged: () => ReadDocument(store, file).HasChanged is null)
            : new(document);
    }

    private static Result<T?> ReadContent<T>(IFileStore store, FilePath file, Func<Stream, T> read)
    {
        try
        {
            using var stream = store.OpenRead(file);
            return new(read(stream));
        }
        catch (IOException)
        {
            return new(default, HasChanged: () => ReadContent(store, file, read).HasChanged is null);
        }
    }

    private bool IsOutOfDate(FilePath path, Entry entry)
    {
        var stamp = Store.StampOf(path);
        if (stamp != entry.Stamp)
        {
            return true;
        }

        return stamp is not null && entry.HasChanged?.Invoke() == true;
    }

    private T Remember<T>(FilePath path, Func<Result<T>> read)
    {
        var entry = entries.GetOrAdd(new(path, typeof(T)), _ =>
        {
            // The stamp is taken first, so that a write during the read is noticed later.
            var stamp = Store.StampOf(path);
            var result = read();
            return new(stamp, result.Value, result.HasChanged);
        });
        return (T)entry.Value!;
    }

    /// <param name="HasChanged">Finds a change that leaves the stamp as it was. After a failed read, it tries the read again.</param>
    private sealed record Result<T>(T Value, Func<bool>? HasChanged = null);

    private sealed record Key(FilePath Path, Type Type);

    private sealed record Entry(FileStamp? Stamp, object? Value, Func<bool>? HasChanged);
}
