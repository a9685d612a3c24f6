using Itex.Language.Files;
using Microsoft.Extensions.FileSystemGlobbing;

namespace Itex.Language.Configuration;

/// <summary>Globs as in <c>.gitignore</c>: one with no slash matches at any depth, and a folder takes all below it.</summary>
internal sealed class ExcludePatterns
{
    // File names on a FAT card have no letter case, so patterns have none either.
    private readonly Matcher matcher = new(StringComparison.OrdinalIgnoreCase);

    public void Add(string pattern)
    {
        var glob = pattern.TrimEnd('/');
        glob = glob.Contains('/') ? glob : $"**/{glob}";
        matcher.AddInclude(glob);
        matcher.AddInclude($"{glob}/**/*");
    }

    public bool Matches(FilePath folder, FilePath file) =>
        file != folder && file.IsInside(folder) && matcher.Match(folder.Value, file.Value).HasMatches;
}
