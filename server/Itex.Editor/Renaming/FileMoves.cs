using Itex.Editor.References;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Renaming;

/// <summary>A file or folder that is about to get another path.</summary>
public sealed record FileMove(FilePath From, FilePath To);

/// <summary>Keeps paths, and the <c>main</c> of <c>itex.json</c>, leading to files that move.</summary>
public static class FileMoves
{
    /// <summary>The edits are to the files as they are before the move.</summary>
    public static IReadOnlyList<FileEdit> Edits(Workspace workspace, IReadOnlyList<FileMove> moves)
    {
        var destinations = moves.DistinctBy(move => move.From).ToDictionary(move => move.From, move => move.To);

        // The open files stand for those that no main file includes.
        var projects = moves.SelectMany(move => new[] { move.From, move.From.Parent ?? move.From })
            .Concat(workspace.Files.UnsavedFiles)
            .Distinct()
            .SelectMany(workspace.ProjectsOf)
            .Distinct();
        return FileEdit.Group(projects.SelectMany(project => ChangesIn(project, path => Moved(path, destinations))));
    }

    private static IEnumerable<(SourceDocument, TextChange)> ChangesIn(Project project, Func<FilePath, FilePath> moved)
    {
        var card = moved(project.Main.Path).Parent!;
        foreach (var path in PathLinks.In(project))
        {
            if (NewName(path.Resolution.Path!, project.CardFolder, moved(path.Resolution.Path!), card) is { } name)
            {
                yield return (path.Document, new(path.Path.NameSpan, name));
            }
        }

        if (project.Config is { Main: { } main, Path: { Parent: { } home } config } settings
            && CardFiles.Resolve(project.Files, home, home, main).Path is { } target
            && NewName(target, home, moved(target), moved(config).Parent!) is { } newMain)
        {
            yield return (project.Files.DocumentOf(config), new(settings.MainSpan, $"\"{newMain}\""));
        }
    }

    // Null where the text needs no change, or no path could lead there: the linter then reports the file as missing.
    private static string? NewName(FilePath file, FilePath folder, FilePath newFile, FilePath newFolder) =>
        newFile.IsInside(newFolder)
        && newFile.RelativeTo(newFolder) is var name
        && name != file.RelativeTo(folder)
        && !name.AsSpan().ContainsAny("\"?\\\r\n")
            ? name
            : null;

    private static FilePath Moved(FilePath path, Dictionary<FilePath, FilePath> destinations)
    {
        for (var part = path; part is not null; part = part.Parent)
        {
            if (destinations.TryGetValue(part, out var destination))
            {
                return destination.Combine(path.RelativeTo(part));
            }
        }

        return path;
    }
}
