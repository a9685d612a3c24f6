using Itex.Language.Analysis.Notation;
using Itex.Language.Catalogues;
using Itex.Language.Images;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>Checks the first bytes of images and sounds.</summary>
internal sealed class ContentAnalyzer : Analyzer
{
    private static readonly Rule WrongContent = new()
    {
        Code = "ITX0604",
        Name = "wrong-file-content",
        Severity = DiagnosticSeverity.Error,
        Summary = "A file that does not hold what its extension says.",
        Reason = "Renaming a file does not convert it. A format that the module reads, under the extension of another, gets a "
            + "warning, as does a BMP or PNG that is cut short.",
        Bad = """
            LIB(libIcon, "SDHC/icon.bmp");
            //- icon.bmp
            Not found
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp");
            """,
    };

    private static readonly Rule Progressive = new()
    {
        Code = "ITX0605",
        Name = "progressive-jpeg",
        Severity = DiagnosticSeverity.Error,
        Summary = "A progressive JPEG.",
        Reason = "The module cannot load one. Images from the web often are, and look the same on a PC.",
        Bad = """
            LIB(libPhoto, "SDHC/web.jpg"); // Saved as progressive.
            """,
        Good = """
            LIB(libPhoto, "SDHC/photo.jpg"); // Saved as baseline.
            """,
    };

    private enum Sound
    {
        Other,
        Wave,
    }

    public override ImmutableArray<Rule> Rules => [WrongContent, Progressive];

    public override void Initialize(AnalysisContext context)
    {
        var skipsJpegs = new Lazy<bool>(() => SystemSettings.ValuesOf(context.Model, "ignore").Exists(value => value != "imageTooBig"));
        context.OnFile(file =>
        {
            if (file.Resolution.Path is not { } path || file.Command.IsUncertain || file.Command.Is("INC"))
            {
                return;
            }

            var type = Catalogue.FindFileType(file.Path.Name);
            var extent = type?.Use is FileUse.Image or FileUse.Sound ? context.Project.Files.Read(path, ImageExtent.Read) : Extent.Whole;
            if (extent == Extent.Unreadable)
            {
                Report(context, DocumentAnalyzer.Unreadable, file, "cannot be opened. It may be locked, or you may lack permission.");
            }
            else if (type?.Use == FileUse.Image)
            {
                var header = context.Project.Files.Read(path, ImageHeader.Read);
                CheckImage(context, file, type, header, skipsJpegs);
                if (header is not null && extent == Extent.CutShort)
                {
                    Report(context, WrongContent, file, "seems to be cut short. Copy or save it again.", DiagnosticSeverity.Warning);
                }
            }
            else if (type?.Use == FileUse.Sound && context.Project.Files.Read(path, ReadSound) != Sound.Wave)
            {
                Report(context, WrongContent, file, "does not hold a WAV sound. Save it again as WAV.");
            }
        });
    }

    private static void CheckImage(AnalysisContext context, FileReference file, FileType type, ImageHeader? header, Lazy<bool> skipsJpegs)
    {
        var (named, actual) = (type.Name.ToUpperInvariant(), header?.Format switch
        {
            ImageFormat.Bmp => "BMP",
            ImageFormat.Jpeg => "JPG",
            ImageFormat.Png => "PNG",
            _ => "GIF",
        });
        if (header is null)
        {
            Report(context, WrongContent, file, $"cannot be read as a {named} image. Save it again as {named}.");
        }
        else if (actual != named)
        {
            var severity = Reporting.ErrorIf(Catalogue.FileTypes.Find(actual) is null);
            Report(context, WrongContent, file, $"holds a {actual} image, not a {named}. Save it again as {named}.", severity);
        }
        else if (header.IsProgressive)
        {
            Report(
                context,
                Progressive,
                file,
                "is a progressive JPEG, which the module cannot load. Save it as baseline.",
                Reporting.ErrorIf(!skipsJpegs.Value));
        }
        else if ((ImageLimits.Refusal(file.Path.Name, header.Size)
            ?? (ImageSizes.Of(context, file.Path) is { } loaded
                ? ImageLimits.Refusal(file.Path.Name, loaded, scaled: true)
                : null)) is { } refusal)
        {
            context.Report(DocumentAnalyzer.ToolLimit, file.Document, file.Path.NameSpan, refusal);
        }
    }

    private static Sound ReadSound(Stream stream)
    {
        Span<byte> start = stackalloc byte[12];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.StartsWith("RIFF"u8) && start.EndsWith("WAVE"u8) ? Sound.Wave : Sound.Other;
    }

    private static void Report(AnalysisContext context, Rule rule, FileReference file, string rest, DiagnosticSeverity? severity = null) =>
        context.Report(rule, file.Document, file.Path.NameSpan, $"{Wording.Quote(file.Path.Name)} {rest}", severity);
}
