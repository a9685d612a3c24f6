namespace Itex.Language.Files;

/// <summary>
/// The steps of <see cref="AtomicFile"/>. The new content is first saved beside the file, and then renamed over it.
/// Where a rename would part the file from its owner or its hard links, the file is overwritten while a backup stands beside it.
/// </summary>
internal sealed class FileReplacement(FilePath file)
{
    private const int MostAttempts = 10;
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(10);

    private readonly FileInfo target = new(DiskFileStore.Instance.RealPathOf(file).Value);

    /// <summary>Waits between attempts. The pauses double, and add up to about five seconds.</summary>
    public Action<TimeSpan> Pause { get; init; } = Thread.Sleep;

    public Action<string, UnixFileMode> SetMode { get; init; } = (path, mode) =>
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, mode);
        }
    };

    /// <summary>Opens the file itself, to overwrite it.</summary>
    public Func<string, Stream> Open { get; init; } =
        path => new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);

    public void Write(Stream content)
    {
        var temporary = PathBeside($".itex-{Path.GetRandomFileName()}.tmp");
        try
        {
            if (target.Exists && IsReadOnly(target))
            {
                throw new IOException("The file is read-only.");
            }

            Save(temporary, content);
            Retry(() => ReplaceWith(temporary));
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException(IsInUse(e) ? "Access is denied, or another program has it open." : "Access is denied.", e);
        }
        catch (ArgumentOutOfRangeException e)
        {
            // This is how .NET reports a file system's or a quota's limit on a file's size.
            throw new IOException("The file is too large for the disk.", e);
        }
        finally
        {
            Remove(temporary);
        }
    }

    // A rename would succeed on Unix whatever the file's mode, and root may write anything, so the mode is asked directly.
    private static bool IsReadOnly(FileInfo file) => OperatingSystem.IsWindows()
        ? file.IsReadOnly
        : (file.UnixFileMode & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;

    private static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static bool IsInUse(Exception error)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        const int LockViolation = unchecked((int)0x80070021);
        if (OperatingSystem.IsWindows())
        {
            // A rename over an open file is refused with "access denied".
            return error is UnauthorizedAccessException or IOException { HResult: SharingViolation or LockViolation };
        }

        var wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        return error is IOException && error.HResult == wouldBlock;
    }

    private static void Fill(Stream destination, string sourcePath)
    {
        using var source = new FileStream(sourcePath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        destination.Position = 0;
        source.CopyTo(destination);
        destination.SetLength(source.Length);
        (destination as FileStream)?.Flush(flushToDisk: true);
    }

    private string PathBeside(string name) => Path.Combine(target.DirectoryName!, name);

    private void Save(string path, Stream content)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (target.Exists && !OperatingSystem.IsWindows())
        {
            // A copy of a private file is private from the start.
            options.UnixCreateMode = target.UnixFileMode | UnixFileMode.UserRead;
        }

        using var stream = new FileStream(path, options);
        content.CopyTo(stream);
        stream.Flush(flushToDisk: true);
    }

    private void ReplaceWith(string temporary)
    {
        if (target.Exists && !FileOwnership.TryPassOn(target.FullName, temporary))
        {
            OverwriteFrom(temporary);
            return;
        }

        CopyModeTo(temporary);
        File.Move(temporary, target.FullName, overwrite: true);
    }

    private void CopyModeTo(string path)
    {
        if (!target.Exists || OperatingSystem.IsWindows())
        {
            return;
        }

        try
        {
            SetMode(path, target.UnixFileMode);
        }
        catch (Exception error) when (IsFileError(error))
        {
            // A card, or a Windows drive under WSL, has no modes to keep.
        }
    }

    private void OverwriteFrom(string temporary)
    {
        using var stream = Open(target.FullName);
        var backup = PathBeside($".itex-{Path.GetRandomFileName()}.bak");
        var isWhole = true;
        try
        {
            Save(backup, stream);
            isWhole = false;
            Fill(stream, temporary);
            isWhole = true;
        }
        catch (Exception error) when (!isWhole && IsFileError(error))
        {
            Restore(stream, backup, error);
            isWhole = true;
            throw;
        }
        finally
        {
            if (isWhole)
            {
                Remove(backup);
            }
        }
    }

    private static void Restore(Stream stream, string backup, Exception cause)
    {
        try
        {
            Fill(stream, backup);
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw new IOException($"{cause.Message} The file may now be damaged. Its old content is in '{backup}'.", error);
        }
    }

    // A virus scanner or an indexer opens a file for a moment after each change.
    private void Retry(Action step)
    {
        var pause = FirstPause;
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                step();
                return;
            }
            catch (Exception error) when (attempt < MostAttempts && IsInUse(error))
            {
                Pause(pause);
                pause *= 2;
            }
        }
    }

    private void Remove(string path)
    {
        try
        {
            if (File.Exists(path))
            {
                Retry(() => File.Delete(path));
            }
        }
        catch (Exception error) when (IsFileError(error))
        {
            // A leftover copy harms nothing, and must not hide how the write itself went.
        }
    }
}
