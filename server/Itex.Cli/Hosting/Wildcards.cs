using System.IO.Enumeration;
using Itex.Language.Files;

namespace Itex.Cli.Hosting;

/// <summary>
/// Expands <c>*</c>, <c>?</c> and <c>**</c> in a path, which cmd and PowerShell leave to the program.
/// FileSystemGlobbing does not serve: it has no <c>?</c> and never matches a folder.
/// </summary>
internal static class Wildcards
{
    private const string AnyFolders = "**";

    public static bool AreIn(string argument) => argument.AsSpan().ContainsAny('*', '?');

    /// <summary>The files and folders that match, in order of name. Letter case is ignored, as it is on a card.</summary>
    public static List<FilePath> Expand(string argument)
    {
        var root = Path.GetPathRoot(argument) ?? "";
        var parts = argument[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        List<FilePath> found = [FilePath.From(root.Length > 0 ? root : ".")];
        foreach (var part in parts)
        {
            found = [.. found.Where(IsFolder).SelectMany(folder => Matches(folder, part)).Distinct()];
        }

        var wantsFolders = Path.EndsInDirectorySeparator(argument);
        return [.. found.Where(path => !wantsFolders || IsFolder(path)).OrderBy(path => path.Value, StringComparer.Ordinal)];
    }

    private static bool IsFolder(FilePath path) => Directory.Exists(path.Value);

    private static IEnumerable<FilePath> Matches(FilePath folder, string part)
    {
        if (part == AnyFolders)
        {
            return FoldersFrom(folder);
        }

        if (!AreIn(part))
        {
            var path = folder.Combine(part);
            return Path.Exists(path.Value) ? [path] : [];
        }

        // As in a Unix shell, a leading dot has to be written. That leaves out the `._name.mnu` files that macOS puts on a card.
        return DiskFileStore.Instance.List(folder)
            .Where(entry => part.StartsWith('.') || !entry.Name.StartsWith('.'))
            .Where(entry => FileSystemName.MatchesSimpleExpression(part, entry.Name, ignoreCase: true))
            .Select(entry => folder.Combine(entry.Name));
    }

    private static IEnumerable<FilePath> FoldersFrom(FilePath folder) => DiskFileStore.Instance.List(folder)
        .Where(entry => entry is { IsFolder: true, IsLink: false, Name: not (['.', ..] or "node_modules") })
        .SelectMany(entry => FoldersFrom(folder.Combine(entry.Name)))
        .Prepend(folder);
}
