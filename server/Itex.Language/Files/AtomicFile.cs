namespace Itex.Language.Files;

/// <summary>Replaces a file whole or not at all.</summary>
public static class AtomicFile
{
    /// <summary>Writes through a link, and keeps the file's permissions.</summary>
    /// <exception cref="IOException">The file is read-only, or the write failed. It is as it was.</exception>
    public static void Write(FilePath file, ReadOnlySpan<byte> bytes) => Write(file, new MemoryStream(bytes.ToArray()));

    /// <inheritdoc cref="Write(FilePath, ReadOnlySpan{byte})"/>
    public static void Write(FilePath file, Stream content)
    {
        var target = new FileInfo(DiskFileStore.Instance.RealPathOf(file).Value);
        var temporary = Path.Combine(target.DirectoryName!, $".itex-{Path.GetRandomFileName()}.tmp");
        try
        {
            if (target.Exists && IsReadOnly(target))
            {
                throw new IOException("The file is read-only.");
            }

            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                content.CopyTo(stream);
                stream.Flush(flushToDisk: true);
            }

            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, target.UnixFileMode);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException("Access is denied.", e);
        }
        catch (ArgumentOutOfRangeException e)
        {
            // This is how .NET reports a file system's or a quota's limit on a file's size.
            throw new IOException("The file is too large for the disk.", e);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    // A rename would succeed on Unix whatever the file's mode, and root may write anything, so the mode is asked directly.
    private static bool IsReadOnly(FileInfo file) => OperatingSystem.IsWindows()
        ? file.IsReadOnly
        : (file.UnixFileMode & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;
}
