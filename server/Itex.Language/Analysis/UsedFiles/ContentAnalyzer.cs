using Itex.Language.Analysis.Notation;
using Itex.Language.Catalogues;
using Itex.Language.Images;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>Checks what image and sound files hold, without decoding them.</summary>
internal sealed class ContentAnalyzer : Analyzer
{
    private static readonly Rule WrongContent = new()
    {
        Code = "ITX0604",
        Name = "wrong-file-content",
        Severity = DiagnosticSeverity.Error,
        Summary = "A file that does not hold what its extension says.",
        Reason = "Renaming a file does not convert it. A format that the module reads, under the extension of another, gets a "
            + "warning, as does an image that is cut short or damaged.",
        Fact = "The module reads BMP and JPEG images and WAV sounds (guide, 1.4.2 and 1.4.3), and later PNG (online reference).",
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
        Fact = "A progressive JPEG is an unsupported format, and loading one is an error (guide, 1.5).",
        Bad = """
            LIB(libPhoto, "SDHC/web.jpg"); // Saved as progressive.
            """,
        Good = """
            LIB(libPhoto, "SDHC/photo.jpg"); // Saved as baseline.
            """,
    };

    private static readonly Rule Unusual = new()
    {
        Code = "ITX0613",
        Name = "unusual-image-format",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A rare variant of BMP or JPEG, such as a 12-bit or lossless JPEG.",
        Reason = "The simulator cannot draw it. No source lists the variants that the module loads, but few decoders read these.",
        Bad = """
            LIB(libScan, "SDHC/scan.jpg"); // Saved with 12-bit samples.
            """,
        Good = """
            LIB(libPhoto, "SDHC/photo.jpg"); // Saved with 8-bit samples.
            """,
    };

    private static readonly Rule Turned = new()
    {
        Code = "ITX0614",
        Name = "exif-orientation",
        Severity = DiagnosticSeverity.Warning,
        Summary = "An image with an EXIF tag that turns or mirrors it.",
        Reason = "Phones store a photo as the sensor saw it, with a tag that tells a PC to turn it. The simulator draws it as it is "
            + "stored, and the module probably does too. A path with a rotate option gets no finding.",
        Bad = """
            LIB(libPhoto, "SDHC/phone.jpg"); // Taken with the phone upright.
            """,
        Good = """
            LIB(libPhoto, "SDHC/phone.jpg?rotate=90");
            """,
    };

    private enum Sound
    {
        Other,
        Wave,
    }

    public override ImmutableArray<Rule> Rules => [WrongContent, Progressive, Unusual, Turned];

    public override void Initialize(AnalysisContext context)
    {
        var ignored = new Lazy<List<string?>>(() => SystemSettings.ValuesOf(context.Model, "ignore"));
        context.OnFile(file =>
        {
            var type = Catalogue.FindFileType(file.Path.Name);
            if (file.Resolution.Path is not { } path || file.Command.IsUncertain || file.Command.Is("INC")
                || type?.Use is not (FileUse.Image or FileUse.Sound))
            {
                return;
            }

            if (context.Project.Files.Read<long?>(path, stream => stream.Length) is not { } length)
            {
                Report(context, DocumentAnalyzer.Unreadable, file, "cannot be opened. It may be locked, or you may lack permission.");
            }
            else if (type.Use == FileUse.Sound)
            {
                if (context.Project.Files.Read(path, ReadSound) != Sound.Wave)
                {
                    Report(context, WrongContent, file, "does not hold a WAV sound. Save it again as WAV.");
                }
            }
            else if (CheckHeader(context, file, type, ignored) is { } header && CheckLimits(context, file, header, length))
            {
                CheckCondition(context, file, context.Project.Files.Read(path, ImageCondition.Read));
            }
        });
    }

    /// <summary>Gives the header of an image that the module may load, and otherwise null.</summary>
    private static ImageHeader? CheckHeader(AnalysisContext context, FileReference file, FileType type, Lazy<List<string?>> ignored)
    {
        var header = context.Project.Files.Read(file.Resolution.Path!, ImageHeader.Read);
        var named = type.Name.ToUpperInvariant();
        if (header is null)
        {
            var message = $"cannot be read as a {named} image. Save it again as {named}.";
            Report(context, WrongContent, file, message, LoadFailure(named == "JPG"));
            return null;
        }

        if (header.IsProgressive)
        {
            var message = "is a progressive JPEG, which the module cannot load. Save it as baseline.";
            Report(context, Progressive, file, message, LoadFailure(isJpeg: true));
            return null;
        }

        var actual = header.Format == ImageFormat.Jpeg ? "JPG" : header.Format.ToString().ToUpperInvariant();
        var isLoadable = Catalogue.FileTypes.Find(actual) is not null;
        if (actual != named)
        {
            var severity = isLoadable ? DiagnosticSeverity.Warning : LoadFailure(named == "JPG");
            Report(context, WrongContent, file, $"holds a {actual} image, not a {named}. Save it again as {named}.", severity);
        }

        return isLoadable ? header : null;

        // A program whose `ignore` skips the image still runs.
        DiagnosticSeverity LoadFailure(bool isJpeg) =>
            Reporting.ErrorIf(!ignored.Value.Exists(value => value is null or "allErrors" || (isJpeg && value == "invalidJpg")));
    }

    /// <summary>Whether the image is within the limits of the tools.</summary>
    private static bool CheckLimits(AnalysisContext context, FileReference file, ImageHeader header, long length)
    {
        var name = file.Path.Name;
        var loaded = ImageSizes.Of(context, file.Path) ?? header.Size;
        if ((ImageLimits.Refusal(name, header.Size) ?? ImageLimits.Refusal(name, loaded, scaled: true)) is { } tooManyPixels)
        {
            context.Report(DocumentAnalyzer.ToolLimit, file.Document, file.Path.NameSpan, tooManyPixels);
            return false;
        }

        if (ImageLimits.FileRefusal(name, length) is { } tooLong)
        {
            context.Report(DocumentAnalyzer.ToolLimit, file.Document, file.Path.NameSpan, tooLong, DiagnosticSeverity.Warning);
            return false;
        }

        return true;
    }

    // No source says what the module does with any of these, so none is an error.
    private static void CheckCondition(AnalysisContext context, FileReference file, ImageCondition? condition)
    {
        switch (condition)
        {
            case { Fault: ImageFault.CutShort }:
                Report(context, WrongContent, file, "seems to be cut short. Copy or save it again.", DiagnosticSeverity.Warning);
                break;
            case { Fault: ImageFault.Damaged }:
                Report(context, WrongContent, file, "seems to be damaged. Copy or save it again.", DiagnosticSeverity.Warning);
                break;
            case { Fault: ImageFault.Unsupported }:
                var problem = $"is {condition.Variant}. The simulator cannot draw it, and the module may not load it.";
                Report(context, Unusual, file, $"{problem} Save it again as a 24-bit BMP or a baseline JPEG.");
                break;
            case { Orientation: not ExifOrientation.AsStored } when file.Path.Option("rotate") is null:
                Report(context, Turned, file, DescribeOrientation(condition.Orientation));
                break;
        }
    }

    private static string DescribeOrientation(int orientation)
    {
        const string Ignored = "The simulator ignores the tag, and the module probably does too.";
        return ExifOrientation.DegreesOf(orientation) is { } degrees
            ? FormattableString.Invariant(
                $"has an EXIF tag that turns it by {degrees} degrees. {Ignored} Save it upright, or add ?rotate={degrees} to the path.")
            : $"has an EXIF tag that mirrors it. {Ignored} Save it again in an image editor.";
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
