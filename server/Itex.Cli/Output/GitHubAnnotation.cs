using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

/// <summary>A workflow command, which GitHub Actions shows as an annotation.</summary>
internal static class GitHubAnnotation
{
    /// <param name="level"><c>error</c>, <c>warning</c> or <c>notice</c>.</param>
    public static string Of(string level, FilePath path, LinePositionSpan lines, string title, string message)
    {
        var file = RepositoryPaths.FromGitHubWorkspace(path);
        var start = lines.Start;
        var end = lines.End;

        // It takes columns only within one line.
        var columns = start.Line == end.Line ? $",col={start.Character + 1},endColumn={end.Character + 1}" : "";
        var place = $"file={EscapeProperty(file)},line={start.Line + 1},endLine={end.Line + 1}{columns}";

        // The log shows only the message, so it repeats the place.
        var logged = $"{file}:{start.Line + 1}:{start.Character + 1}: {message}";
        return $"::{level} {place},title={title}::{Escape(logged)}";
    }

    private static string Escape(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string EscapeProperty(string text) => Escape(text).Replace(":", "%3A").Replace(",", "%2C");
}
