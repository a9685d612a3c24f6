using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Projects;

/// <summary>Finds the files that a folder's programs start from, where none has a main file's name.</summary>
internal static class IncludeRoots
{
    /// <summary>The source files directly in a folder that have an INC.</summary>
    public static IEnumerable<SourceDocument> IncludersIn(FileSnapshot files, FilePath folder, ProjectConfig config)
    {
        var root = config.Path?.Parent ?? folder;
        foreach (var entry in files.List(folder).Entries.Where(entry => !entry.IsFolder && !FolderWalk.IsHidden(entry)))
        {
            var file = folder.Combine(entry.Name);
            var mayBeRead = file.IsSource && !config.Excludes(file) && files.RealPathOf(file).IsInside(files.RealPathOf(root));
            if (mayBeRead && files.DocumentOf(file) is { Syntax.Includes.IsEmpty: false } document)
            {
                yield return document;
            }
        }
    }

    /// <summary>The projects of those that no other includes. Of files that only include each other, the first is taken.</summary>
    public static List<Project> Among(List<SourceDocument> includers, Func<FilePath, Project> projectFrom)
    {
        // The names only set the order, so that few projects are made in vain. What each project holds decides.
        var included = includers.SelectMany(IncludedNames).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var roots = new Dictionary<FilePath, Project>();
        var reached = new HashSet<FilePath>();
        foreach (var document in includers.OrderBy(document => included.Contains(document.Path.Name)))
        {
            if (reached.Contains(document.RealPath))
            {
                continue;
            }

            var project = projectFrom(document.Path);
            foreach (var member in project.Documents)
            {
                reached.Add(member.RealPath);
                roots.Remove(member.RealPath);
            }

            roots[document.RealPath] = project;
        }

        return [.. roots.Values];
    }

    private static IEnumerable<string> IncludedNames(SourceDocument document) =>
        document.Syntax.Includes.SelectMany(command => command.Arguments.OfType<StringSyntax>()).Select(path => CardPath.Parse(path).Name);
}
