using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Runtime.Probing;

/// <summary>A font that the probe measures.</summary>
/// <param name="Name">That of a built-in font, or the path of its file on the card.</param>
public sealed record ProbeFont(string Name, FilePath? File = null, string? Sha256 = null)
{
    private const int KeyLength = 12;

    /// <summary>What the module's lines call it. A file goes by its content, so an older version is never taken for it.</summary>
    internal string Key => Sha256?[..KeyLength] ?? Name;

    /// <summary>Its own name, unless it is in a folder, or has a character that a module may not read in a path.</summary>
    internal string NameOnCard => Name.All(IsPlain) ? Name : $"{Key}.fnt";

    /// <summary>The built-in fonts, then each <c>.fnt</c> file in and below the main file's folder.</summary>
    /// <exception cref="IOException">A font cannot be read.</exception>
    public static List<ProbeFont> AllOf(Workspace workspace, Project project)
    {
        var builtIn = Catalogue.BuiltIns.Where(name => name.Kinds == EntityKinds.LibraryFont);
        var fonts = builtIn.Select(name => new ProbeFont(name.Name)).ToList();
        var cards = ProbeFolder.CardsUnder(workspace, project.CardFolder);
        foreach (var file in workspace.FilesUnder(project.CardFolder, ".fnt").Where(file => !cards.Any(file.IsInside)))
        {
            var name = file.RelativeTo(project.CardFolder);
            var isInProject = project.Resolve(name).Path is not null;
            if (isInProject)
            {
                fonts.Add(new(name, file, ProjectFonts.Sha256Of(project, file) ?? throw new IOException($"'{name}' cannot be read.")));
            }
        }

        return fonts;
    }

    private static bool IsPlain(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '-' or '.';
}
