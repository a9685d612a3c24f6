namespace Itex.Testing;

/// <summary>A real folder that is deleted with the test.</summary>
public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("itex-").FullName;

    public string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public string Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        var path = PathOf(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Copies a folder of the checkout, such as <c>examples/thermostat</c>, into this one.</summary>
    public void CopyFromRepository(string relative)
    {
        var source = Repository.PathOf(relative);
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            Write(Path.GetRelativePath(source, file), File.ReadAllBytes(file));
        }
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
