using Itex.Language.Export;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Rendering.Scenarios;

/// <summary>The screenshots of one scenario. Nothing outside the project's folder is read or written.</summary>
/// <param name="folder">The scenario's folder.</param>
internal sealed class Screenshots(Project project, FilePath folder, SceneRenderer renderer, bool update)
{
    private readonly IFileStore store = project.Files.Store;
    private readonly HashSet<FilePath> seen = [];
    private HashSet<FilePath>? programFiles;

    public List<FilePath> Updated { get; } = [];

    public Mismatch? Check(Scene scene, string name)
    {
        // A new snapshot, since an earlier step may have written the file.
        var file = CardFiles.Resolve(new(store), project.Folder, folder, name).Path ?? folder.Combine(name);
        var stem = file.Value[..^".png".Length];
        var (actualFile, differenceFile) = (FilePath.From($"{stem}.actual.png"), FilePath.From($"{stem}.diff.png"));
        FilePath[] touched = [file, actualFile, differenceFile];
        if (!touched.All(path => path.IsInside(project.Folder) && store.RealPathOf(path).IsInside(store.RealPathOf(project.Folder))))
        {
            return new($"'{name}' leads out of the project's folder.");
        }

        if (touched.Any(IsProgramImage))
        {
            return new($"'{name}' is an image that the program uses. Give the screenshot another name.");
        }

        using var actual = renderer.Render(scene);
        if (actual.Problems is [var problem, ..])
        {
            return new(problem);
        }

        try
        {
            return Compare(actual, name, file, actualFile, differenceFile);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new($"'{name}' cannot be read or written. {error.Message}");
        }
    }

    private static void Write(FilePath file, Frame frame)
    {
        Directory.CreateDirectory(file.Parent!.Value);
        AtomicFile.Write(file, frame.ToCompactPng());
    }

    private bool IsProgramImage(FilePath file) =>
        (programFiles ??= [.. new CardContents(project).Files.Select(store.RealPathOf)]).Contains(store.RealPathOf(file));

    private Mismatch? Compare(Frame actual, string name, FilePath file, FilePath actualFile, FilePath differenceFile)
    {
        // A name that comes again asks for the same picture, so only its first use may be updated.
        var mayUpdate = seen.Add(file) && update;
        var (stored, unreadable) = Read(file, name);
        using var expected = stored;
        var difference = expected?.Size == actual.Size ? FrameDifference.Between(expected, actual) : (FrameDifference?)null;
        Delete(actualFile);
        Delete(differenceFile);
        if (difference is { Pixels: 0 })
        {
            return null;
        }

        if (mayUpdate)
        {
            Write(file, actual);
            Updated.Add(file);
            return null;
        }

        Write(actualFile, actual);
        const string Advice = "If the picture is right, accept it with 'itex test --update'.";
        if (difference is not var (pixels, area))
        {
            var reason = unreadable
                ?? $"'{name}' is {expected!.Width}x{expected.Height}, but the screen is {actual.Width}x{actual.Height}.";
            return new($"{reason} See {actualFile.Name}. {Advice}") { Images = [actualFile] };
        }

        using var marked = FrameDifference.Draw(expected!, actual);
        Write(differenceFile, marked);
        var where =
            $"{pixels} {(pixels == 1 ? "pixel differs" : "pixels differ")}, within {area.Width}x{area.Height} at ({area.X}, {area.Y}).";
        return new($"{where} See {actualFile.Name} and {differenceFile.Name}. {Advice}") { Images = [actualFile, differenceFile] };
    }

    private (Frame? Frame, string? Problem) Read(FilePath file, string name)
    {
        if (store.StampOf(file) is null)
        {
            return (null, $"'{name}' does not exist yet.");
        }

        using var stream = store.OpenRead(file);
        return Frame.Read(stream, name);
    }

    private void Delete(FilePath file)
    {
        if (store.StampOf(file) is not null)
        {
            File.Delete(file.Value);
        }
    }
}
