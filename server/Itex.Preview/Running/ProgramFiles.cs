using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Language.Projects;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Running;

/// <summary>
/// Notes the images that a run reads, to tell a change that it would notice from one that it would not.
/// Opening or saving a file makes a new project too, and neither should restart the program.
/// </summary>
internal sealed class ProgramFiles(Project project, IMediaMetrics metrics) : IMediaMetrics
{
    private readonly Dictionary<FilePath, FileStamp?> images = [];

    // An image that was locked becomes readable with the same stamp.
    private readonly HashSet<FilePath> unread = [];

    private readonly List<(FilePath, FileStamp?)> fonts = FontsOf(project);

    public ImageHeader? HeaderOf(FilePath file)
    {
        images.TryAdd(file, project.Files.Store.StampOf(file));
        var header = metrics.HeaderOf(file);
        if (header is null)
        {
            unread.Add(file);
        }

        return header;
    }

    public int WidthOf(ReadOnlySpan<char> text, TextFont font) => metrics.WidthOf(text, font);

    public string? LackOf(string text, TextFont font) => metrics.LackOf(text, font);

    /// <param name="missesFiles">The run has looked for a file in vain, so any new one may matter.</param>
    public bool AreSameIn(Project other, bool missesFiles) =>
        other.Main.Path == project.Main.Path
        && other.Module == project.Module
        && other.Documents.Count == project.Documents.Count
        && other.Documents.Zip(project.Documents).All(pair => IsSame(pair.First, pair.Second))
        && other.Config.Path == project.Config.Path
        && (other.Config.Path is not { } config || IsSame(other.Files.DocumentOf(config), project.Files.DocumentOf(config)))
        && other.Answers == project.Answers
        && FontsOf(other).SequenceEqual(fonts)
        && images.All(image => project.Files.Store.StampOf(image.Key) == image.Value)
        && unread.All(image => metrics.HeaderOf(image) is null)
        && (!missesFiles || Findable(other).SequenceEqual(Findable(project)));

    private static List<(FilePath, FileStamp?)> FontsOf(Project of) =>
        [.. ProjectFonts.FilesNamedInSettings(of).Select(file => (file, of.Files.Store.StampOf(file)))];

    private static bool IsSame(SourceDocument first, SourceDocument second) =>
        first == second
            || (first.Path == second.Path && first.Problem == second.Problem && first.Text.ToString() == second.Text.ToString());

    private static IEnumerable<string?> Findable(Project of) =>
        of.Files.List(of.CardFolder).Entries.Select(entry => entry.Name).Concat(of.Model.Files.Select(file => file.Resolution.Path?.Value));
}
