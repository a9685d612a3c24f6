using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Notation;

/// <summary>Reports what is wrong with a source file as a whole.</summary>
internal sealed class DocumentAnalyzer : Analyzer
{
    public static readonly Rule Unreadable = new()
    {
        Code = "ITX0001",
        Name = "unreadable-file",
        Severity = DiagnosticSeverity.Error,
        Summary = "A source file that cannot be read as text, or an image or sound that cannot be opened.",
        Reason = "Nothing in it can be checked, and the module cannot run it either.",
        Bad = """
            // Saved as UTF-32.
            WAIT(100);
            """,
        Good = """
            // Saved as UTF-8.
            WAIT(100);
            """,
    };

    public static readonly Rule ToolLimit = new()
    {
        Code = "ITX0002",
        Name = "tool-limit",
        Severity = DiagnosticSeverity.Error,
        Summary = "Input past a limit of these tools, such as the size of a file or an image.",
        Reason = "The limits lie far above what a module can use, and keep the tools quick. What lies past one is not checked.",
        Bad = """
            LIB(libMap, "SDHC/huge.bmp"); // 20000x20000 pixels
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp");
            """,
    };

    private static readonly Rule NotIncluded = new()
    {
        Code = "ITX0003",
        Name = "not-in-project",
        Severity = DiagnosticSeverity.Info,
        Summary = "A source file that no main file includes.",
        Reason = "The module never reads it. Its names may be defined anywhere, so an undefined name is only an info.",
        Bad = """
            WAIT(100);
            //- extra.mnu
            WAIT(200);
            """,
        Good = """
            INC("SDHC/extra.mnu");
            //- extra.mnu
            WAIT(200);
            """,
    };

    public static readonly Rule CheckFailed = new()
    {
        Code = "ITX0004",
        Name = "check-failed",
        Severity = DiagnosticSeverity.Warning,
        Summary = "One of the linter's own checks failed.",
        Reason = "This is a fault in itex, not in the program, and the other checks still ran. Please report it with the file.",
        Bad = "",
        Good = "",
    };

    private static readonly Rule Utf16 = new()
    {
        Code = "ITX0005",
        Name = "utf16-file",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A source file saved as UTF-16.",
        Reason = "The module reads bytes, and would see a zero byte beside every letter. Notepad calls this encoding Unicode.",
        Bad = """
            // Saved as UTF-16.
            WAIT(100);
            """,
        Good = """
            // Saved as UTF-8.
            WAIT(100);
            """,
    };

    public override ImmutableArray<Rule> Rules => [Unreadable, ToolLimit, NotIncluded, CheckFailed, Utf16];

    public override void Initialize(AnalysisContext context) => context.OnDocument(document =>
    {
        if (document.Problem is { } problem)
        {
            // An INC of an image has its finding at the INC.
            if (document == context.Project.Main || Catalogue.FindFileType(document.Path.Name)?.Use is null or FileUse.Source)
            {
                context.Report(problem.Kind == DocumentProblemKind.TooLarge ? ToolLimit : Unreadable, document, default, problem.Message);
            }

            return;
        }

        if (document.Encoding.IsUtf16)
        {
            context.Report(
                Utf16,
                document,
                default,
                "This file is saved as UTF-16, so the module would read other bytes than you see. Save it as UTF-8 or Windows-1252.");
        }

        if (context.Project.IsLoose && document == context.Project.Main)
        {
            context.Report(
                NotIncluded,
                document,
                default,
                $"No main file (such as {context.Project.Module.MainFiles[0]}) includes {Wording.Quote(document.Path.Name)}, "
                + "so undefined names are not errors. "
                + "Add an INC for it, or name it as \"main\" in itex.json.");
        }
    });
}
