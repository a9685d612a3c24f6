namespace Itex.Language.Tests.Docs;

/// <summary>A file in the repository that a test writes, and otherwise checks.</summary>
internal static class GeneratedFile
{
    public const string Command = "dotnet test tests/Itex.Language.Tests --filter GeneratedFileTests -e ITEX_UPDATE=1";

    public const string Notice = $"<!-- Generated. To update: {Command} -->";

    public static void Check(string relativePath, string expected, string command = Command)
    {
        var path = Repository.PathOf(relativePath);
        expected = expected.ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("ITEX_UPDATE") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.That(File.ReadAllText(path), Is.EqualTo(expected), $"{relativePath} is stale. Run: {command}");
    }
}
