using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Preview.Messages;

namespace Itex.Preview.Design;

/// <summary>What a new item can be joined to.</summary>
internal static class Palettes
{
    public static PaletteResult Of(Project project)
    {
        var model = project.Model;
        var files = model.Files.Where(file => file.Command.Is("LIB")).ToLookup(file => file.Command, file => file.Resolution.Path);
        var loaded = files.SelectMany(paths => paths).ToHashSet();
        return new()
        {
            Pages = NamesOf(model, EntityKinds.Page),
            Functions = NamesOf(model, EntityKinds.Function),
            Variables = VariablesOf(model),
            Images =
            [
                .. model.Symbols.Where(symbol => symbol.Kinds == EntityKinds.LibraryImage)
                    .Select(symbol => new PaletteImage(symbol.Name, files[symbol.Declaration.Command].FirstOrDefault())),
            ],
            Files = [.. ImageFilesOf(project).Where(file => !loaded.Contains(file))],
            Folder = project.CardFolder,
            Colours = [.. Catalogue.Colours.Select(colour => new NamedColour(colour.Name, SwatchOf(colour.Argb)))],
        };
    }

    public static List<string> NamesOf(SemanticModel model, EntityKinds kind) =>
        [.. model.Symbols.Where(symbol => symbol.Kinds == kind).Select(symbol => symbol.Name)];

    public static List<string> VariablesOf(SemanticModel model) => [.. model.Symbols.Where(HoldsOneValue).Select(symbol => symbol.Name)];

    /// <summary>As CSS writes it: any opacity comes last.</summary>
    public static string SwatchOf(uint argb) => argb >= Colour.Solid
        ? FormattableString.Invariant($"#{argb & ~Colour.Solid:X6}")
        : FormattableString.Invariant($"#{argb & ~Colour.Solid:X6}{argb >> 24:X2}");

    private static bool HoldsOneValue(Symbol symbol) => symbol is { Kinds: EntityKinds.Variable, IsPointer: false, Dimensions: [] };

    private static IEnumerable<FilePath> ImageFilesOf(Project project) => project.Files.List(project.CardFolder).Entries
        .Where(entry => Catalogue.FindFileType(entry.Name)?.Use == FileUse.Image)
        .Select(entry => project.CardFolder.Combine(entry.Name))
        .Where(project.Files.FileExists);
}
