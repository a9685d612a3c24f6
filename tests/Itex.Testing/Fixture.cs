using System.Text;
using System.Text.RegularExpressions;
using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Testing;

/// <summary>A range that a fixture marks with carets, and the words after them.</summary>
public sealed record Annotation(FilePath File, TextSpan Span, string Note);

/// <summary>
/// A project in memory, written as one string.
/// <list type="bullet">
/// <item>A line <c>//- name.mnu</c> starts a file. Text before the first such line is <c>TU480A.mnu</c>.</item>
/// <item><c>$0</c> is the cursor; a second one makes a selection.</item>
/// <item>A line <c>// ^^^ note</c> marks the range above its carets, and is removed. <c>//&lt;^^</c> starts at the first column.</item>
/// </list>
/// </summary>
public sealed partial class Fixture
{
    public const string MainFile = "TU480A.mnu";

    private readonly List<Annotation> annotations = [];
    private readonly List<int> cursors = [];
    private readonly List<FilePath> paths = [];
    private FilePath? cursorFile;
    private Workspace? workspace;

    private Fixture()
    {
    }

    /// <summary>The folder that the files seem to be in.</summary>
    public static FilePath Folder { get; } = FilePath.From("/card");

    public MemoryFileStore Store { get; } = new();

    /// <summary>The text files, in the order written.</summary>
    public IReadOnlyList<FilePath> Paths => paths;

    public IReadOnlyList<Annotation> Annotations => annotations;

    public Workspace Workspace => workspace ??= new(Store);

    /// <summary>The file with the cursor, else the first source file.</summary>
    public FilePath File => cursorFile ?? paths.First(path => path.IsSource);

    public SourceDocument Document => Workspace.Files.DocumentOf(File);

    /// <summary>The first project of <see cref="File"/>.</summary>
    public Project Project => Workspace.ProjectsOf(File)[0];

    public int Cursor => cursors[0];

    public TextSpan Selection => TextSpan.FromBounds(cursors[0], cursors[^1]);

    public static FilePath PathOf(string name) => Folder.Combine(name);

    public static Fixture Parse(string text)
    {
        var fixture = new Fixture();
        var parts = Separator().Split(text);
        if (parts.Length == 1 || !string.IsNullOrWhiteSpace(parts[0]))
        {
            fixture.AddText(PathOf(MainFile), parts[0]);
        }

        for (var i = 1; i < parts.Length; i += 2)
        {
            fixture.AddText(PathOf(parts[i]), parts[i + 1]);
        }

        return fixture;
    }

    /// <summary>Adds or replaces a file, such as an image.</summary>
    public Fixture With(string name, byte[] bytes)
    {
        Store.Write(PathOf(name), bytes);
        workspace = null;
        return this;
    }

    [GeneratedRegex(@"^//- (.+?)[ \t]*(?:\r?\n|\z)", RegexOptions.Multiline)]
    private static partial Regex Separator();

    [GeneratedRegex(@"^[ ]*//(?:(?<start><)|[ ]*)(?<carets>\^+)[ ]?(?<note>[^\r\n]*)")]
    private static partial Regex Carets();

    [GeneratedRegex(@"(?<=\n)")]
    private static partial Regex LineEnds();

    private void AddText(FilePath path, string marked)
    {
        var text = new StringBuilder();
        var lineStart = 0;
        foreach (var line in LineEnds().Split(marked))
        {
            if (Carets().Match(line) is { Success: true } match)
            {
                var carets = match.Groups["carets"];
                var start = match.Groups["start"].Success ? line.IndexOf('/') : carets.Index;
                annotations.Add(
                    new(
                        path,
                        TextSpan.FromBounds(lineStart + start, lineStart + carets.Index + carets.Length),
                        match.Groups["note"].Value.Trim()));
                continue;
            }

            lineStart = text.Length;
            var pieces = line.Split("$0");
            text.Append(pieces[0]);
            foreach (var piece in pieces.Skip(1))
            {
                cursorFile = path;
                cursors.Add(text.Length);
                text.Append(piece);
            }
        }

        paths.Add(path);
        Store.Write(path, text.ToString());
    }
}
