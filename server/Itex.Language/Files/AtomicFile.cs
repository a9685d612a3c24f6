namespace Itex.Language.Files;

/// <summary>Replaces a file whole or not at all.</summary>
public static class AtomicFile
{
    /// <summary>Writes through a link, and keeps the file's permissions, its owner and its hard links.</summary>
    /// <exception cref="IOException">The file is read-only, or the write failed. It is as it was.</exception>
    public static void Write(FilePath file, ReadOnlySpan<byte> bytes) => Write(file, new MemoryStream(bytes.ToArray()));

    /// <inheritdoc cref="Write(FilePath, ReadOnlySpan{byte})"/>
    public static void Write(FilePath file, Stream content) => new FileReplacement(file).Write(content);
}
