using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>Checks that each path leads to a file of the right type, under a name that the module can read.</summary>
internal sealed class PathAnalyzer : Analyzer
{
    private const string Card = "SDHC/";

    private static readonly Rule Missing = new()
    {
        Code = "ITX0601",
        Name = "missing-file",
        Severity = DiagnosticSeverity.Error,
        Summary = "A path to a file that is not there.",
        Reason = "SDHC/ means the folder of the main file. A missing NAND/ file may be on the module already, so that is a "
            + "warning.",
        Fact = "The files that a project uses must be on the card (guide, 1.4).",
        Bad = """
            LIB(libLogo, "SDHC/lgoo.bmp");
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp");
            """,
    };

    private static readonly Rule NoDrive = new()
    {
        Code = "ITX0602",
        Name = "missing-drive",
        Severity = DiagnosticSeverity.Error,
        Summary = "A path that does not start with SDHC/ or NAND/.",
        Reason = "The module needs to be told whether to look on the card or in its flash.",
        Fact = "A path starts with its source, SDHC or NAND (guide, 1.4.1).",
        Bad = """
            LIB(libLogo, "logo.bmp");
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp");
            """,
    };

    private static readonly Rule WrongType = new()
    {
        Code = "ITX0603",
        Name = "wrong-file-type",
        Severity = DiagnosticSeverity.Error,
        Summary = "A file of another type than its command takes.",
        Reason = "INC reads source, IMG an image, and LIB an image, a font or a sound. An extension that the catalogue lacks gets "
            + "a warning.",
        Fact = "INC takes source files, IMG images, and LIB images, fonts and sounds (guide, 1.4 and 2.3.5).",
        Bad = """
            INC("SDHC/logo.bmp");
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp");
            """,
    };

    private static readonly Rule InFolder = new()
    {
        Code = "ITX0606",
        Name = "file-in-folder",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A file that is not in the root of the card.",
        Reason = "The guide says that the module does not look in folders, and NAND never has any.",
        Bad = """
            INC("SDHC/parts/vars.mnu");
            //- parts/vars.mnu
            VAR(count, 0, U8);
            """,
        Good = """
            INC("SDHC/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
    };

    private static readonly Rule LongName = new()
    {
        Code = "ITX0607",
        Name = "long-file-name",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A file name longer than eight characters and a three-letter extension.",
        Reason = "NAND and early firmware know only short names. The guide itself uses a longer one on the card, so there it is a "
            + "hint.",
        Bad = """
            INC("NAND/variables.mnu");
            //- variables.mnu
            VAR(count, 0, U8);
            """,
        Good = """
            INC("NAND/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
    };

    private static readonly Rule Outside = new()
    {
        Code = "ITX0611",
        Name = "outside-project",
        Severity = DiagnosticSeverity.Error,
        Summary = "A path that leads out of the project's folder.",
        Reason = "Such a file is not copied to the card with the rest, and the tools never read it.",
        Fact = "The module reads a path from its card (guide, 1.4), and the project's folder stands for the card.",
        Bad = """
            INC("SDHC/../vars.mnu");
            """,
        Good = """
            INC("SDHC/vars.mnu");
            //- vars.mnu
            VAR(count, 0, U8);
            """,
    };

    public override ImmutableArray<Rule> Rules => [Missing, NoDrive, WrongType, InFolder, LongName, Outside];

    public override void Initialize(AnalysisContext context)
    {
        var runTimeFiles = new Lazy<RunTimeFiles>(() => new(context.Model));
        var guessesLeft = Limits.Guesses;
        var listings = new Lazy<NearMissIndex>(() => new(
            context.Project.Files.List(context.Project.CardFolder).Entries.Where(entry => !entry.IsFolder).Select(entry => entry.Name)));
        context.OnFile(file =>
        {
            // LOAD may join a path from several parts.
            if (file.Command.IsUncertain || file.Path.Drive == Drive.External
                || (file.Command.Is("LOAD") && file.Command.Syntax.Arguments.Length > 2))
            {
                return;
            }

            if (file.Path.Drive == Drive.None)
            {
                ReportDrive(context, file);
            }
            else if (file.Resolution.Status == FileStatus.Outside)
            {
                Report(context, Outside, file, "leads out of the project's folder, so it is not read. Copy the file beside the main file.");
            }
            else if (file.Resolution.Status == FileStatus.Missing)
            {
                var meant = guessesLeft-- > 0 ? listings.Value.Find(file.Path.Name) : null;
                ReportMissing(context, file, meant, mayBeHandled: runTimeFiles.Value.MayMakeOrTest(file));
            }
            else if (HasRightType(context, file))
            {
                CheckName(context, file);
            }
        });
    }

    private static void ReportDrive(AnalysisContext context, FileReference file)
    {
        var name = file.Path.Name;
        var isFound = file.Resolution.Status == FileStatus.Found;
        var right = Card + (isFound ? name : name[(name.LastIndexOfAny(['/', '\\', ':']) + 1)..]);

        // Another word in capitals may be a drive that the catalogue lacks.
        var drive = name[..Math.Max(0, name.IndexOf('/'))];
        var mayBeDrive = !isFound && drive.Length > 2 && drive.All(char.IsAsciiLetterUpper)
            && NearMiss.Find(drive, ["SDHC", "NAND"]) is null;
        Report(
            context,
            NoDrive,
            file,
            $"does not start with SDHC/ or NAND/. Write {Wording.Quote(right)}.",
            Reporting.ErrorIf(!mayBeDrive),
            context.Project.Resolve(right[Card.Length..]).Status == FileStatus.Found ? right : null);
    }

    private static void ReportMissing(AnalysisContext context, FileReference file, string? meant, bool mayBeHandled)
    {
        var isFlash = file.Path.Drive == Drive.Nand;
        var advice = meant switch
        {
            not null => $"Did you mean {Wording.Quote(meant)}?",
            _ when isFlash => "That is fine only if it is in the module's flash already.",
            _ when mayBeHandled => "That is fine only if the program writes it, or tests for it first.",
            _ => "Copy it there, or correct the name.",
        };
        var severity = Reporting.ErrorIf(!isFlash && !mayBeHandled && !(context.Project.IsLoose && IsBelowProject(context.Project)));
        Report(context, Missing, file, $"is not in the folder of {context.Project.Main.Path.Name}. {advice}", severity, meant);
    }

    // A loose file in a subfolder is probably meant for the card above it, so what lies beside it proves nothing.
    private static bool IsBelowProject(Projects.Project project) =>
        project.CardFolder != project.Folder || (project.CardFolder.Parent is { } above && project.Files.List(above).Entries.Any(
            entry => Catalogue.Modules.Any(module => module.MainFiles.Contains(entry.Name, StringComparer.OrdinalIgnoreCase))));

    private static bool HasRightType(AnalysisContext context, FileReference file)
    {
        Func<FileType, bool> suits = file.Command.Definition!.Name switch
        {
            "INC" => type => type.Use == FileUse.Source,
            "LIB" => type => type.Use != FileUse.Source,
            "IMG" => type => type.Use == FileUse.Image,
            "STYLE" => type => type.Use == (file.Command.Table?.Kind == EntityKinds.TextStyle ? FileUse.Font : FileUse.Image),
            _ => _ => true,
        };
        var actual = Catalogue.FindFileType(file.Path.Name);
        if (file.Command.Is("LOAD") || (actual is not null && suits(actual)))
        {
            return true;
        }

        var fact = $"is not a type of file that {file.Command.Definition.Name} {(actual is null ? "is known to take" : "takes")}.";
        Report(
            context,
            WrongType,
            file,
            $"{fact} Use {Reporting.List(Catalogue.FileTypes.Where(suits))}.",
            Reporting.ErrorIf(actual is not null));
        return false;
    }

    private static void CheckName(AnalysisContext context, FileReference file)
    {
        var name = file.Path.Name;
        var (stem, extension) = (Catalogue.Limit("fileNameLength").Value, Catalogue.Limit("fileExtensionLength").Value);
        if (name.AsSpan().ContainsAny('/', '\\'))
        {
            Report(context, InFolder, file, "is in a folder, where the module may not look. Put it beside the main file.");
        }
        else if (name.Split('.') is var parts
            && (parts.Length > 2 || parts[0].Length > stem || (parts.Length == 2 && parts[1].Length > extension)))
        {
            var isFlash = file.Path.Drive == Drive.Nand || file.Command.Is("LOAD", "copyToFlash");
            var isEarly = context.Project.Firmware is { } firmware
                && Catalogue.Commands.Find("FILE")!.Since!.Value.IsNewerThan(firmware);
            var strictPlace = isFlash ? "NAND" : "early firmware";
            Report(
                context,
                LongName,
                file,
                FormattableString.Invariant(
                    $"is longer than {strictPlace} allows. Use up to {stem} characters, a dot and {extension} more."),
                isFlash || isEarly ? DiagnosticSeverity.Warning : DiagnosticSeverity.Hidden);
        }
    }

    private static void Report(
        AnalysisContext context, Rule rule, FileReference file, string rest, DiagnosticSeverity? severity = null, string? meant = null) =>
        context.Report(
            rule,
            file.Document,
            file.Path.NameSpan.IsEmpty ? file.Syntax.Span : file.Path.NameSpan,
            $"{Wording.Quote(file.Path.Name)} {rest}",
            severity,
            Reporting.ChangeTo(file.Path.NameSpan, meant));
}
