namespace Itex.Testing;

/// <summary>Where the checkout and the built executable are.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The release build when <c>ITEX_EXE</c> names it, else the build beside the tests.</summary>
    public static string Executable { get; } = Environment.GetEnvironmentVariable("ITEX_EXE")
        ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "itex.exe" : "itex");

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "itex-lsp.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run from inside the checkout.");
    }
}
