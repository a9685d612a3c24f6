using Itex.Language.Files;

namespace Itex.Language.Export;

/// <summary>Copies a project's files to a folder on the disk, byte for byte, and touches nothing else there.</summary>
public static class CardWriter
{
    /// <summary>Calls <paramref name="copied"/> with each name on the card. Each file is replaced whole or not at all.</summary>
    /// <exception cref="IOException">With a message for the user. What can be foreseen is refused before the first write.</exception>
    public static void Copy(CardContents contents, FilePath folder, Action<string> copied)
    {
        var (project, card) = (contents.Project, new FileSnapshot(DiskFileStore.Instance));
        if (File.Exists(folder.Value))
        {
            throw new IOException($"'{folder}' is a file, not a folder.");
        }

        var sources = contents.Files.Select(project.Files.RealPathOf).ToHashSet();
        var plan = PlanOf(contents, kept: LogsIn(contents, folder));
        foreach (var (source, name) in plan)
        {
            Try(name, () =>
            {
                var target = source.IsInside(project.CardFolder)
                    ? card.RealPathOf(TargetOf(card, folder, name))
                    : throw new IOException("It lies above the main file, where a card has no folder.");
                if (sources.Contains(target) || !target.IsInside(card.RealPathOf(folder)))
                {
                    throw new IOException(
                        sources.Contains(target)
                            ? "That would overwrite the project's own file."
                            : "A link there leads out of the folder.");
                }

                project.Files.Store.OpenRead(source).Dispose();
            });
        }

        foreach (var (source, name) in plan)
        {
            Try(name, () =>
            {
                var target = TargetOf(card, folder, name);
                Directory.CreateDirectory(target.Parent!.Value);
                using var bytes = project.Files.Store.OpenRead(source);
                AtomicFile.Write(target, bytes);
            });
            copied(name);
        }
    }

    /// <summary>The files that the program appends to and the folder has already. <see cref="Copy"/> leaves them as they are.</summary>
    public static IReadOnlyList<FilePath> LogsIn(CardContents contents, FilePath folder)
    {
        var card = new FileSnapshot(DiskFileStore.Instance);
        return [.. contents.Logs.Where(log => card.FileExists(TargetOf(card, folder, log.RelativeTo(contents.Project.CardFolder))))];
    }

    // The start file goes last, so that a new card is not started from while it is incomplete.
    private static List<PlannedCopy> PlanOf(CardContents contents, IReadOnlyList<FilePath> kept)
    {
        var main = contents.Files[0];
        var plan = contents.Files.Skip(1).Except(kept).Append(main)
            .Select(source => new PlannedCopy(source, source.RelativeTo(contents.Project.CardFolder)))
            .ToList();
        if (new StartFiles(contents).SecondName is { } secondName)
        {
            plan.Add(new(main, secondName));
        }

        return plan;
    }

    /// <summary>Where a file goes in a folder. A name that is there in another case is the same file to the module.</summary>
    public static FilePath TargetOf(FileSnapshot card, FilePath folder, string name) =>
        name.Split('/').Aggregate(folder, (path, part) => path.Combine(card.List(path).Find(part)?.Name ?? part));

    private static void Try(string name, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{name}' cannot be copied. {error.Message}", error);
        }
    }

    private sealed record PlannedCopy(FilePath Source, string Name);
}
