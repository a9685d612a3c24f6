using System.CommandLine;
using Itex.Language;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Hosting;

/// <summary>The disk, with the bytes from stdin in place of one file. That file need not exist.</summary>
internal sealed class PipedFile : IFileStore
{
    private const string Argument = "-";
    private const string DefaultName = "stdin.mnu";

    private readonly DiskFileStore disk = DiskFileStore.Instance;
    private readonly FilePath realPath;
    private readonly byte[] bytes;

    private PipedFile(string? name)
    {
        IsNamed = name is not null;
        Path = Inputs.PathFrom(name ?? DefaultName);
        if (Directory.Exists(Path.Value))
        {
            throw new CommandException($"--stdin-filename takes a file, and '{name}' is a folder.");
        }

        realPath = disk.RealPathOf(Path);
        bytes = ReadStandardInput();
    }

    public FilePath Path { get; }

    public bool IsNamed { get; }

    public static Option<string> NameOption() => new("--stdin-filename")
    {
        Description = "With - as the PATH, take the text on stdin for this file of its project.",
        HelpName = "PATH",
    };

    /// <summary>Null unless the call asks for stdin.</summary>
    public static PipedFile? From(string[]? paths, string? name)
    {
        if (paths is [Argument])
        {
            return new(name);
        }

        if (paths?.Contains(Argument) == true)
        {
            throw new CommandException("'-' reads stdin, and cannot be used with other paths.");
        }

        return name is null ? null : throw new CommandException("--stdin-filename needs '-' as the only path.");
    }

    /// <summary>Writes the changed text to stdout in the encoding that it came in. With no changes, every byte passes through.</summary>
    public void Print(SourceDocument document, IReadOnlyList<TextChange> changes) =>
        Terminal.Out.WriteBytes(changes.Count == 0 ? bytes : document.Encoding.Encode(document.Text.WithChanges(changes).ToString()));

    public IReadOnlyList<FolderEntry> List(FilePath folder)
    {
        var entries = disk.List(folder);
        var isNew = folder == Path.Parent && !entries.Any(entry => folder.Combine(entry.Name) == Path);
        return isNew ? [.. entries, new(Path.Name, IsFolder: false)] : entries;
    }

    public FileStamp? StampOf(FilePath path) => IsThisFile(path) ? new(bytes.Length, default) : disk.StampOf(path);

    public Stream OpenRead(FilePath file) => IsThisFile(file) ? new MemoryStream(bytes, writable: false) : disk.OpenRead(file);

    public FilePath RealPathOf(FilePath path) => disk.RealPathOf(path);

    private static byte[] ReadStandardInput()
    {
        using var input = StandardInput.Open();
        var buffer = new byte[Limits.SourceFileBytes + 1];
        var length = input.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        if (length > Limits.SourceFileBytes)
        {
            throw new CommandException(
                $"The text on stdin is larger than {Limits.SourceFileBytes / (1024 * 1024)} MB, the limit for a source file.");
        }

        return buffer[..length];
    }

    private bool IsThisFile(FilePath path) => disk.RealPathOf(path) == realPath;
}
