using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Itex.Cli.Hosting;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Cli.Lint;

/// <summary>
/// The disk without the files that a commit deletes, which <c>git rm --cached</c> leaves there.
/// pre-commit does not tell a hook of deleted files, so git is asked.
/// </summary>
internal sealed class GitDeletions : IFileStore
{
    private readonly DiskFileStore disk = DiskFileStore.Instance;

    // Compared exactly, also on Windows: a commit that changes the case of a name deletes only the old spelling.
    private readonly HashSet<string> deleted;

    private GitDeletions(IEnumerable<string> names) => deleted = [.. names.Select(name => FilePath.From(name).Value)];

    /// <summary>Those that are staged, or those between the two commits of <c>pre-commit run --from-ref A --to-ref B</c>.</summary>
    public static GitDeletions Find()
    {
        var from = Environment.GetEnvironmentVariable("PRE_COMMIT_FROM_REF");
        var to = Environment.GetEnvironmentVariable("PRE_COMMIT_TO_REF");
        if (string.IsNullOrEmpty(from) || string.IsNullOrEmpty(to))
        {
            return new(DeletedNames("--cached") ?? throw NoAnswer());
        }

        // Like pre-commit, it falls back on two dots where the commits have no common ancestor, as in a shallow clone.
        var names = DeletedNames("--end-of-options", $"{from}...{to}") ?? DeletedNames("--end-of-options", $"{from}..{to}");
        return new(names ?? throw NoAnswer());
    }

    /// <summary>A file of each project that the deleted files were in.</summary>
    public IEnumerable<FilePath> AffectedFiles()
    {
        var workspace = new Workspace(this);
        foreach (var inFolder in deleted.Select(FilePath.From).GroupBy(file => file.Parent!))
        {
            var files = workspace.ProjectsOf(inFolder.Key).Select(project => project.Main.Path).ToList();
            if (files.Count == 0 && inFolder.Any(file => file.IsSource))
            {
                // With no main file in sight, any source beside it may have included it.
                files.AddRange(workspace.FilesUnder(inFolder.Key, ".mnu").Where(file => file.Parent == inFolder.Key));
            }

            foreach (var file in files)
            {
                yield return file;
            }
        }
    }

    public IReadOnlyList<FolderEntry> List(FilePath folder) =>
        [.. disk.List(folder).Where(entry => entry.IsFolder || !deleted.Contains(folder.Combine(entry.Name).Value))];

    public FileStamp? StampOf(FilePath path) => disk.StampOf(path);

    public Stream OpenRead(FilePath file) => disk.OpenRead(file);

    public FilePath RealPathOf(FilePath path) => disk.RealPathOf(path);

    private static CommandException NoAnswer() =>
        new("--git-deleted needs git and a git repository, and git could not list the deleted files.");

    /// <summary>Null if git fails. A renamed file counts as deleted under its old name.</summary>
    private static string[]? DeletedNames(params string[] changes)
    {
        string[] options = ["--name-only", "--relative", "--no-renames", "--no-ext-diff", "--diff-filter=D", "-z"];
        var start = new ProcessStartInfo("git", ["diff", .. options, .. changes, "--"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        try
        {
            using var git = Process.Start(start)!;
            git.BeginErrorReadLine();
            var output = git.StandardOutput.ReadToEnd();
            git.WaitForExit();
            return git.ExitCode == 0 ? output.Split('\0', StringSplitOptions.RemoveEmptyEntries) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
