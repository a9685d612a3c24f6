using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Entities;

/// <summary>Loads images, fonts and sounds from the card. Of an image only the header is read.</summary>
/// <param name="usesPlaceholders">See <see cref="SimulatorOptions.UsesPlaceholders"/>.</param>
internal sealed class Library(
    Project project, IMediaMetrics metrics, bool usesPlaceholders, NameTable names, Reporter reporter, StepMeter meter)
{
    private const int StepsPerLoad = 50;

    private readonly Dictionary<FilePath, ImageHeader?> headers = [];

    public Fonts Fonts { get; } = new(project, metrics, reporter);

    /// <summary>A file in flash may be there from an earlier load, and one from a port is never in the project.</summary>
    public static bool MayBeOnModule(CardPath path, FileResolution resolution) =>
        path.Drive is Drive.Nand or Drive.External && resolution.Status == FileStatus.Missing;

    public static ProgramFaultException NotFound(string text, FileResolution resolution) => ProgramFaultException.Documented(
        DocumentedFact.Files,
        resolution.Status == FileStatus.Outside
            ? $"{Wording.Quote(text)} leads out of the project's folder, so it is not read."
            : $"The file {Wording.Quote(text.Split('?')[0])} is not on the card.");

    public Entity Load(string name, string text)
    {
        meter.Charge(StepsPerLoad);
        var path = CardPath.Parse(text);
        var resolution = project.Resolve(path);
        var use = Catalogue.FindFileType(path.Name)?.Use;
        if (use is not (FileUse.Font or FileUse.Sound))
        {
            return new LibraryImage(name, PictureOf(text, path, resolution));
        }

        if (resolution.Path is null && !MayBeOnModule(path, resolution))
        {
            Forgive(NotFound(text, resolution), NoteKind.Ignored);
        }

        return use == FileUse.Sound ? new LibrarySound(name) : Fonts.Load(name, path);
    }

    /// <summary>The picture that a path or a library image's name gives; null if it was skipped.</summary>
    public Picture? PictureOf(string text)
    {
        var entity = text.AsSpan().ContainsAny('/', '.') ? Load(text, text)
            : names.Follow(
                new(names.Find(text, EntityKinds.LibraryImage) ?? throw names.Undefined(text)),
                EntityKinds.LibraryImage).Entity;
        return entity is LibraryImage image
            ? image.Picture
            : throw ProgramFaultException.Documented(
                DocumentedFact.EntityKinds, $"{entity.Described}, but here it must be a library image.");
    }

    private Picture? PictureOf(string text, CardPath path, FileResolution resolution)
    {
        var (transform, screen) = (TransformOf(path), new Size(project.Module.Width, project.Module.Height));
        var picture = Picture.Missing(path.Name, transform, screen);
        var header = resolution.Path is { } file ? HeaderOf(file) : null;
        if (MayBeOnModule(path, resolution))
        {
            reporter.Note(
                NoteKind.MissingImage,
                $"'{path.Name}' is not in the project, so a placeholder stands in. It may be on the module already.");
        }
        else if (FaultOf(text, path, resolution, header) is not { } fault)
        {
            picture = new(path.Name, resolution.Path, header!.Size, transform, screen);
        }
        else if (!Forgive(fault, NoteKind.MissingImage))
        {
            return null;
        }

        if (picture.Refusal() is not { } refusal)
        {
            return picture;
        }

        reporter.Tolerate(ProgramFaultException.ImageTooBig(refusal));
        return null;
    }

    private ImageHeader? HeaderOf(FilePath file)
    {
        if (!headers.TryGetValue(file, out var header))
        {
            header = metrics.HeaderOf(file);
            headers[file] = header;
        }

        return header;
    }

    private static ProgramFaultException? FaultOf(string text, CardPath path, FileResolution file, ImageHeader? header) => header switch
    {
        _ when file.Path is null => NotFound(text, file),
        null or { Format: ImageFormat.Gif } => new($"'{path.Name}' cannot be loaded: it holds no BMP, JPEG or PNG image.")
        {
            Fact = DocumentedFact.Files,
            IgnoredBy = Catalogue.FindFileType(path.Name)?.Name == "jpg" ? "invalidJpg" : null,
        },
        { IsProgressive: true } => new($"'{path.Name}' is a progressive JPEG, which the module cannot load.")
        {
            Fact = DocumentedFact.Files,
            IgnoredBy = "invalidJpg",
        },
        _ => null,
    };

    // True if a placeholder is to stand in, false if the program's own `ignore` skips the file; otherwise the program stops.
    private bool Forgive(ProgramFaultException fault, NoteKind kind)
    {
        if (usesPlaceholders && !reporter.Ignores(fault))
        {
            reporter.Note(kind, fault.Message);
            return true;
        }

        reporter.Tolerate(fault);
        return false;
    }

    private ImageTransform TransformOf(CardPath path)
    {
        var options = new Parameters(Catalogue.LibraryOptions, project.Module);
        foreach (var option in path.Options.Where(option => option.Name.Length > 0 && path.Drive != Drive.External))
        {
            if (options.Table.Parameters.Find(option.Name) is { } parameter
                && SettingReader.ReadLiteral(parameter, Value.Of(option.Value ?? "")) is { } setting)
            {
                options = options.With(parameter, setting);
            }
            else
            {
                reporter.Note(NoteKind.Skipped, NotSimulatedException.Sentence($"The option '{option.Name}={option.Value}'"));
            }
        }

        return new()
        {
            Mode = ImageTransform.ModeOf(options.Word("scale")),
            Percent = options.Find("scale") is { IsNumber: true } ? options.Whole("scale") : ImageTransform.None.Percent,
            Width = options.Number("width"),
            Height = options.Number("height"),
            Rotation = options.Whole("rotate"),
            Key = options.Colour("back") is > 0 and var key ? key : null,
            Fill = options.Colour("col"),
            Bits = options.Number("bits") ?? ImageTransform.None.Bits,
        };
    }
}
