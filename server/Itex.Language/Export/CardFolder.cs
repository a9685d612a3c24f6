using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Language.Export;

/// <summary>A folder that takes the files that a simulated program has written. It never leads to the project's own files.</summary>
public sealed class CardFolder
{
    private readonly Project project;
    private readonly FilePath folder;
    private readonly FilePath realFolder;
    private readonly HashSet<FilePath> used;

    /// <exception cref="IOException">The folder cannot be used. The message is for the user.</exception>
    public CardFolder(Project project, FilePath folder)
    {
        this.project = project;
        this.folder = folder;
        realFolder = DiskFileStore.Instance.RealPathOf(folder);
        used = [.. new CardContents(project).Files.Select(project.Files.RealPathOf)];
        if (File.Exists(folder.Value))
        {
            throw new IOException($"'{folder}' is a file, not a folder.");
        }

        if (ProjectFolders.Contains(realFolder))
        {
            throw new IOException($"'{folder}' is the project's own folder, which is never written to. Name another folder.");
        }
    }

    private FilePath[] ProjectFolders => [project.Files.RealPathOf(project.CardFolder), project.Files.RealPathOf(project.Folder)];

    /// <summary>Where a file of the card goes. A name that is in the folder in another letter case is the same file.</summary>
    /// <exception cref="IOException">It may not be written. The message is for the user.</exception>
    public FilePath PathFor(string name)
    {
        var files = new FileSnapshot(DiskFileStore.Instance);
        var target = CardWriter.TargetOf(files, folder, name);
        var real = files.RealPathOf(target);
        if (!real.IsInside(realFolder))
        {
            throw new IOException($"'{name}' cannot be written. It leads out of the folder.");
        }

        var entersProject = ProjectFolders.Any(own => real.IsInside(own) && !realFolder.IsInside(own));
        if (entersProject || used.Contains(real))
        {
            throw new IOException($"'{name}' cannot be written. It would be one of the project's own files.");
        }

        return target;
    }
}
