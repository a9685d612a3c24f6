using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.LanguageServer.Workspaces;
using Serilog;

namespace Itex.LanguageServer;

/// <summary>Loads the catalogue, the parser and the analyzers on another core while the handshake goes on.</summary>
internal static class WarmUp
{
    private const string Program = """
        STYLE(plain, Page) { back = black; }
        STYLE(label, Text) { font = Ascii16; col = \\FFFFFF; maxLen = 8; }
        VAR(count, 0, U8);
        FUNC(step) { CALC(count, count, 1, "+"); IF(count > 9 ? [LOAD(count, 0);]); TEXT(shown, %H02%count);; }
        PAGE(home, plain) { POSN(10, +10); TEXT(shown, "0\\B0", label); KEY(up, stepp, 20, 20, TOUCH); }
        SHOW(home);
        """;

    public static void Start() => _ = Task.Run(() =>
    {
        try
        {
            var file = Snapshot.PathOf("untitled:warm-up").Parent!.Combine("TU480A.mnu");
            var workspace = new Workspace(DiskFileStore.Instance).WithUnsavedText(file, ItexText.Of(Program));
            Linter.Lint(workspace, workspace.ProjectsOf(file));
        }
        catch (Exception exception)
        {
            Log.Warning(exception, "Warming up failed");
        }
    });
}
