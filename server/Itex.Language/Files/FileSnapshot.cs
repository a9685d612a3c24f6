using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Files;

/// <summary>
/// The files at one moment, where unsaved text wins over the disk.
/// What is read from the disk is kept until it is said to have changed, so an edit costs no reading.
/// </summary>
public sealed class FileSnapshot
{
    private readonly DiskCache disk;
    private readonly Dictionary<FilePath, SourceDocument> unsaved;
    private readonly ConcurrentDictionary<FilePath, FolderListing> listings = new();

    public FileSnapshot(IFileStore store)
        : this(new DiskCache(store), [])
    {
    }

    private FileSnapshot(DiskCache disk, Dictionary<FilePath, SourceDocument> unsaved)
    {
        this.disk = disk;
        this.unsaved = unsaved;
    }

    public IFileStore Store => disk.Store;

    public IReadOnlyCollection<FilePath> UnsavedFiles => unsaved.Keys;

    /// <summary>
    /// Never throws: a file that is missing or unreadable gives a document with a problem.
    /// Unsaved text also shows through each link to its file.
    /// </summary>
    public SourceDocument DocumentOf(FilePath file)
    {
        if (unsaved.TryGetValue(file, out var own))
        {
            return own;
        }

        var realPath = RealPathOf(file);
        var linked = unsaved.Values.FirstOrDefault(document => document.RealPath == realPath);
        return linked?.At(file) ?? disk.DocumentOf(file);
    }

    /// <summary>The folder's entries, with any file that so far is only unsaved text.</summary>
    public FolderListing List(FilePath folder) => listings.GetOrAdd(folder, _ =>
    {
        var saved = disk.List(folder);
        var added = unsaved.Keys.Where(file => file.Parent == folder && !IsListed(saved, folder, file)).ToList();
        return added.Count == 0 ? saved : new(saved.Entries.Concat(added.Select(file => new FolderEntry(file.Name, IsFolder: false))));
    });

    public bool FileExists(FilePath file) => file.Parent is { } folder && IsListed(List(folder), folder, file);

    public FilePath RealPathOf(FilePath path) => disk.RealPathOf(path);

    /// <summary>
    /// What <paramref name="read"/> makes of a saved file, such as an image's header, kept by its type. The default if it cannot be read.
    /// </summary>
    public T? Read<T>(FilePath file, Func<Stream, T> read) => disk.Read(file, read);

    /// <summary>The files and folders that were read and have changed on the disk since, or that could not be read and now can.</summary>
    public IReadOnlyList<FilePath> FindDiskChanges() => disk.FindChanges();

    internal FileSnapshot WithUnsavedText(FilePath file, SourceText text) =>
        new(disk, new(unsaved) { [file] = UnsavedDocument(disk.DocumentOf(file), text) });

    internal FileSnapshot WithoutUnsavedText(FilePath file)
    {
        var rest = new Dictionary<FilePath, SourceDocument>(unsaved);
        rest.Remove(file);
        return new FileSnapshot(disk, rest).WithDiskChanges([file]);
    }

    /// <summary>Forgets the paths, the listings above them, and whatever else is out of date, as after a folder was moved.</summary>
    internal FileSnapshot WithDiskChanges(IEnumerable<FilePath> paths)
    {
        var changed = paths.SelectMany(path => new[] { path, path.Parent ?? path }).ToHashSet();
        var next = new FileSnapshot(disk.Without(changed), new(unsaved));
        foreach (var (file, document) in unsaved)
        {
            var saved = next.disk.DocumentOf(file);
            if (saved.Encoding != document.Encoding || saved.RealPath != document.RealPath)
            {
                next.unsaved[file] = UnsavedDocument(saved, document.Text);
            }
        }

        return next;
    }

    private static SourceDocument UnsavedDocument(SourceDocument saved, SourceText text) =>
        new(saved.Path, text, saved.Encoding) { RealPath = saved.RealPath };

    private static bool IsListed(FolderListing listing, FilePath folder, FilePath file) =>
        listing.Find(file.Name) is { IsFolder: false } entry && folder.Combine(entry.Name) == file;
}
