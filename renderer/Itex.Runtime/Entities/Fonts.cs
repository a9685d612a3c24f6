using Itex.Language.Configuration;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Entities;

/// <summary>Chooses what stands in for each font, and notes how near that is to the module's.</summary>
internal sealed class Fonts(Project project, IMediaMetrics metrics, Reporter reporter)
{
    private readonly Dictionary<string, LibraryFont> builtIn = [];
    private readonly HashSet<string> lacking = [];
    private readonly bool namesFontFiles = ProjectFonts.FilesNamedInSettings(project).Any();

    public LibraryFont BuiltIn(string name)
    {
        if (!builtIn.TryGetValue(name, out var font))
        {
            var settings = ProjectFonts.OfBuiltIn(project, name);
            font = builtIn[name] = Create(name, name, settings);
            if (settings.Measured is not null)
            {
                reporter.NoteWithoutPlace(NoteKind.StandInFont, Describe(font, settings));
            }
        }

        return font;
    }

    public LibraryFont Load(string name, CardPath path)
    {
        var settings = ProjectFonts.OfFile(project, path);
        var font = Create(name, path.Name, settings);
        reporter.Note(settings.IsStale ? NoteKind.Doubtful : NoteKind.StandInFont, Describe(font, settings));
        return font;
    }

    /// <summary>The font that a text style names.</summary>
    public LibraryFont Of(Parameters style) => style.EntityOf("font") as LibraryFont ?? BuiltIn(style.Word("font"));

    /// <summary>Notes the first text in each font that its stand-in cannot draw. More would crowd out the other notes.</summary>
    public void Check(string text, Parameters style)
    {
        // The bundled stand-in has every character up to FF.
        var isSurelyDrawn = !namesFontFiles && !text.AsSpan().ContainsAnyExceptInRange('\0', '\xFF');
        if (isSurelyDrawn)
        {
            return;
        }

        var font = Of(style);
        if (lacking.Contains(font.Source) || metrics.LackOf(text, font.With(size: 1, isCompressed: false)) is not { } lack)
        {
            return;
        }

        lacking.Add(font.Source);
        var setting = $$"""{ "fonts": { "{{Path.GetFileName(font.Source)}}": { "file": "MyFont.ttf" } } }""";
        reporter.Note(NoteKind.StandInFont, $"{lack} Name a suitable TrueType file in {ProjectConfig.FileName}: {setting}.");
    }

    private static string Describe(LibraryFont font, FontSettings settings)
    {
        if (settings.Measured is not null)
        {
            return $"'{font.Source}' has the sizes that your module measured. Its characters are a stand-in's, fitted to those sizes.";
        }

        var standIn = $"'{font.Source}' is drawn with a stand-in font {font.Height} pixels high, so its widths are approximate.";
        return settings.IsStale ? $"{standIn} It has changed since your module measured it: run 'itex probe' again." : standIn;
    }

    private LibraryFont Create(string name, string source, FontSettings settings) => new(name, source)
    {
        Height = settings.Height ?? TextFont.HeightFromName(source),
        Measured = settings.Measured,
        TrueType = settings.TrueTypeName is { } trueType && ProjectFonts.FindTrueType(project, trueType) is { } file
            ? new(file, project.Files.Store.StampOf(file))
            : null,
    };
}
