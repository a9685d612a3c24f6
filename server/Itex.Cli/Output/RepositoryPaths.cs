using Itex.Cli.Hosting;
using Itex.Language.Files;

namespace Itex.Cli.Output;

/// <summary>Paths from a repository's root, which is where a CI service looks for them, whichever folder a step runs in.</summary>
internal static class RepositoryPaths
{
    private static FilePath? GitHubWorkspace =>
        Environment.GetEnvironmentVariable("GITHUB_WORKSPACE") is { Length: > 0 } folder ? FilePath.From(folder) : null;

    /// <summary>From the root of its git repository, else from <c>GITHUB_WORKSPACE</c>, else from the current folder.</summary>
    public static string FromRoot(FilePath file) =>
        Within(GitRootOf(FilePath.From(".")), file)
        ?? Within(GitRootOf(file.Parent), file)
        ?? Within(GitHubWorkspace, file)
        ?? Inputs.Display(file);

    /// <summary>From <c>GITHUB_WORKSPACE</c>, else as <see cref="FromRoot"/> gives it.</summary>
    public static string FromGitHubWorkspace(FilePath file) => Within(GitHubWorkspace, file) ?? FromRoot(file);

    private static string? Within(FilePath? root, FilePath file) => root is not null && file.IsInside(root) ? file.RelativeTo(root) : null;

    // In a worktree or a submodule, .git is a file.
    private static FilePath? GitRootOf(FilePath? folder) =>
        folder is null || Path.Exists(folder.Combine(".git").Value) ? folder : GitRootOf(folder.Parent);
}
