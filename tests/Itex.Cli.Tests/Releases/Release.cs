namespace Itex.Cli.Tests.Releases;

internal static class Release
{
    /// <summary>Has a folder for each release, named by its version. Nothing in such a folder may change.</summary>
    public const string FolderInRepository = "tests/Itex.Cli.Tests/Releases";

    public static string Folder => Repository.PathOf(FolderInRepository);
}
