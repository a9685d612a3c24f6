using System.Text;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Language.Analysis;

/// <summary>
/// Lints a small program on another core, which loads the catalogue, the parser and the analyzers
/// while the caller is still reading its command line or shaking hands.
/// </summary>
public static class WarmUp
{
    private const string Program = """
        STYLE(plain, Page) { back = black; }
        STYLE(label, Text) { font = Ascii16; col = \\FFFFFF; maxLen = 8; }
        VAR(count, 0, U8);
        FUNC(step) { CALC(count, count, 1, "+"); IF(count > 9 ? [LOAD(count, 0);]); TEXT(shown, %H02%count);; }
        PAGE(home, plain) { POSN(10, +10); TEXT(shown, "0\\B0", label); KEY(up, stepp, 20, 20, TOUCH); }
        SHOW(home);
        """;

    public static void Start() => new Thread(() => Run()) { Name = "Warm-up", IsBackground = true }.Start();

    public static IReadOnlyList<Finding> Run()
    {
        var workspace = new Workspace(new OneFile());
        return Linter.Lint(workspace, workspace.ProjectsOf(FilePath.From("/TU480A.mnu")));
    }

    /// <summary>Keeps the warm-up off the disk.</summary>
    private sealed class OneFile : IFileStore
    {
        public IReadOnlyList<FolderEntry> List(FilePath folder) => [new("TU480A.mnu", IsFolder: false)];

        public FileStamp? StampOf(FilePath path) => null;

        public Stream OpenRead(FilePath file) => new MemoryStream(Encoding.UTF8.GetBytes(Program));

        public FilePath RealPathOf(FilePath path) => path;
    }
}
