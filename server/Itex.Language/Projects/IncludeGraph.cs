using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Projects;

public enum IncludeStatus
{
    /// <summary>The file is read here, for the first time.</summary>
    Read,

    /// <summary>It was read before. The module runs it again, but it is checked once.</summary>
    Repeated,

    /// <summary>The file is among those that led here.</summary>
    Cycle,

    /// <summary>It is missing or outside the project: see the resolution.</summary>
    NotFound,

    /// <summary>Not followed, being past <see cref="Limits.IncludeDepth"/>.</summary>
    PastDepthLimit,

    /// <summary>Not followed, being past <see cref="Limits.ProjectTokens"/>.</summary>
    PastSizeLimit,
}

/// <summary>One path of an INC.</summary>
/// <param name="Level">1 for an INC in the main file.</param>
public sealed record Include(
    SourceDocument From, StringSyntax Syntax, CardPath Path, FileResolution Resolution, IncludeStatus Status, int Level)
{
    /// <summary>The file that it names, where that is part of the project.</summary>
    public SourceDocument? Document { get; init; }
}

/// <summary>Follows INC from a project's main file.</summary>
internal sealed class IncludeGraph
{
    private readonly Project project;
    private readonly Dictionary<FilePath, SourceDocument> byPath = [];
    private readonly Dictionary<StringSyntax, Include> bySyntax = [];
    private readonly HashSet<FilePath> open = [];
    private int tokens;
    private bool isFull;

    public IncludeGraph(Project project)
    {
        this.project = project;
        Read(project.Main);
    }

    public List<SourceDocument> Documents { get; } = [];

    public List<Include> Includes { get; } = [];

    public SourceDocument? DocumentOf(FilePath file) => byPath.GetValueOrDefault(file);

    public Include? IncludeOf(StringSyntax path) => bySyntax.GetValueOrDefault(path);

    private void Read(SourceDocument document)
    {
        Documents.Add(document);
        byPath.Add(document.Path, document);
        tokens += document.Syntax.Tokens.Count;
        open.Add(document.Path);
        foreach (var command in document.Syntax.Includes)
        {
            foreach (var argument in command.Arguments)
            {
                if (argument is StringSyntax path)
                {
                    Follow(document, path);
                }
            }
        }

        open.Remove(document.Path);
    }

    private void Follow(SourceDocument from, StringSyntax syntax)
    {
        var path = CardPath.Parse(syntax);
        var resolution = project.Resolve(path);
        var status = StatusOf(resolution.Path);
        var isInProject = status is IncludeStatus.Read or IncludeStatus.Repeated or IncludeStatus.Cycle;
        var document = isInProject ? project.Files.DocumentOf(resolution.Path!) : null;
        if (status == IncludeStatus.Read && tokens + document!.Syntax.Tokens.Count > Limits.ProjectTokens)
        {
            status = IncludeStatus.PastSizeLimit;
            document = null;
            isFull = true;
        }

        var include = new Include(from, syntax, path, resolution, status, open.Count) { Document = document };
        Includes.Add(include);
        bySyntax.Add(syntax, include);
        if (status == IncludeStatus.Read)
        {
            Read(document!);
        }
    }

    private IncludeStatus StatusOf(FilePath? file) => file switch
    {
        null => IncludeStatus.NotFound,
        _ when open.Contains(file) => IncludeStatus.Cycle,
        _ when byPath.ContainsKey(file) => IncludeStatus.Repeated,
        _ when open.Count > Limits.IncludeDepth => IncludeStatus.PastDepthLimit,
        _ when isFull || tokens > Limits.ProjectTokens => IncludeStatus.PastSizeLimit,
        _ => IncludeStatus.Read,
    };
}
