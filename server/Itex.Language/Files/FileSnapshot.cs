using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Files;

/// <summary>
/// The files at one moment, where unsaved text wins over the disk.
/// What is read from the disk is kept until it is said to have changed, so an edit costs no reading.
/// </summary>
public sealed class FileSnapshot
{
    private readonly ConcurrentDictionary<Key, Cached> cache;
    private readonly Dictionary<FilePath, SourceDocument> unsaved;
    private readonly ConcurrentDictionary<FilePath, FolderListing> listings = new();

    public FileSnapshot(IFileStore store)
        : this(store, new(), [])
    {
    }

    private FileSnapshot(IFileStore store, ConcurrentDictionary<Key, Cached> cache, Dictionary<FilePath, SourceDocument> unsaved)
    {
        Store = store;
        this.cache = cache;
        this.unsaved = unsaved;
    }

    public IFileStore Store { get; }

    public IReadOnlyCollection<FilePath> UnsavedFiles => unsaved.Keys;

    /// <summary>Never throws: a file that is missing or unreadable gives a document with a problem.</summary>
    public SourceDocument DocumentOf(FilePath file) => unsaved.GetValueOrDefault(file) ?? SavedDocumentOf(file);

    /// <summary>The folder's entries, with any file that so far is only unsaved text.</summary>
    public FolderListing List(FilePath folder) => listings.GetOrAdd(folder, _ =>
    {
        var saved = Remember(folder, () => new FolderListing(Store.List(folder)));
        var added = unsaved.Keys.Where(file => file.Parent == folder && !IsListed(saved, folder, file)).ToList();
        return added.Count == 0 ? saved : new(saved.Entries.Concat(added.Select(file => new FolderEntry(file.Name, IsFolder: false))));
    });

    public bool FileExists(FilePath file) => file.Parent is { } folder && IsListed(List(folder), folder, file);

    public FilePath RealPathOf(FilePath path) => Remember(path, () => Store.RealPathOf(path));

    /// <summary>
    /// What <paramref name="read"/> makes of a saved file, such as an image's header, kept by its type. The default if it cannot be read.
    /// </summary>
    public T? Read<T>(FilePath file, Func<Stream, T> read) => Remember(file, () =>
    {
        try
        {
            using var stream = Store.OpenRead(file);
            return read(stream);
        }
        catch (IOException)
        {
            return default;
        }
    });

    /// <summary>The files and folders that were read and have changed on the disk since, for a client that does not watch files.</summary>
    public IReadOnlyList<FilePath> FindDiskChanges() =>
        [.. cache.Where(entry => Store.StampOf(entry.Key.Path) != entry.Value.Stamp).Select(entry => entry.Key.Path).Distinct()];

    internal FileSnapshot WithUnsavedText(FilePath file, SourceText text) =>
        new(Store, cache, new(unsaved) { [file] = new(file, text, SavedDocumentOf(file).Encoding) });

    internal FileSnapshot WithoutUnsavedText(FilePath file)
    {
        var rest = new Dictionary<FilePath, SourceDocument>(unsaved);
        rest.Remove(file);
        return new FileSnapshot(Store, cache, rest).WithDiskChanges([file]);
    }

    /// <summary>
    /// Forgets the paths, the listings above them, and whatever else no longer has its stamp, as after a folder was moved.
    /// </summary>
    internal FileSnapshot WithDiskChanges(IEnumerable<FilePath> paths)
    {
        var changed = paths.SelectMany(path => new[] { path, path.Parent ?? path }).ToHashSet();
        var kept = cache.Where(entry => !changed.Contains(entry.Key.Path) && Store.StampOf(entry.Key.Path) == entry.Value.Stamp);
        var next = new FileSnapshot(Store, new(kept), new(unsaved));
        foreach (var (file, document) in unsaved)
        {
            if (next.SavedDocumentOf(file).Encoding is var encoding && encoding != document.Encoding)
            {
                next.unsaved[file] = new(file, document.Text, encoding);
            }
        }

        return next;
    }

    private static bool IsListed(FolderListing listing, FilePath folder, FilePath file) =>
        listing.Find(file.Name) is { IsFolder: false } entry && folder.Combine(entry.Name) == file;

    private SourceDocument SavedDocumentOf(FilePath file) => Remember(file, () => SourceDocument.Read(Store, file));

    // The stamp is taken first, so that a write during the read is noticed later.
    private T Remember<T>(FilePath path, Func<T> read) =>
        (T)cache.GetOrAdd(new(path, typeof(T)), _ => new(Store.StampOf(path), read())).Value!;

    private sealed record Key(FilePath Path, Type Type);

    private sealed record Cached(FileStamp? Stamp, object? Value);
}
