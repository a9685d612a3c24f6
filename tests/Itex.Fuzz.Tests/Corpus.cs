using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Fuzz.Tests;

/// <summary>A project with one text to try in place of one of its files.</summary>
internal sealed record Specimen(Workspace Original, FilePath File, string Text)
{
    public Workspace Workspace { get; } = Original.WithUnsavedText(File, Language.Text.ItexText.Of(Text));

    public Project Project => Workspace.ProjectsOf(File)[0];

    public override string ToString() => Text;
}

/// <summary>What mutation starts from: the examples, the rules' own examples, and programs made from the catalogue.</summary>
internal static class Corpus
{
    private static readonly Workspace Disk = new(DiskFileStore.Instance);
    private static readonly FilePath[] Sources = [.. Files("*.mnu").Select(FilePath.From)];

    public static string[] Words { get; } =
    [
        .. Catalogue.Commands.Spellings,
        .. Catalogue.BuiltIns.Spellings,
        .. Catalogue.Methods.Spellings.Select(method => $"\"{method}\""),
        .. Catalogue.StyleTypes.Concat(Catalogue.Setups).SelectMany(table => table.Parameters)
            .SelectMany(parameter => parameter.Choices.Spellings.Append(parameter.Name)),
    ];

    public static string[] Files(string pattern) =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    /// <summary>One file of an example, as it is.</summary>
    public static Specimen Example(Random random)
    {
        var file = random.Pick(Sources);
        return new(Disk, file, Disk.Files.DocumentOf(file).Text.ToString());
    }

    public static Specimen Program(Random random, Func<string, Random, IReadOnlyList<string>, string> mutate)
    {
        var file = random.Pick(Sources);
        var main = Disk.ProjectsOf(file)[0].Main.Path;
        return random.Next(4) switch
        {
            0 => new(Disk, file, mutate(Disk.Files.DocumentOf(file).Text.ToString(), random, Words)),
            1 => new(Disk, main, mutate(random.Pick(AllAnalyzers.Rules).Bad + "\n" + random.Pick(AllAnalyzers.Rules).Good, random, Words)),
            2 => new(Disk, main, mutate(ProgramWriter.Write(random), random, Words)),
            _ => new(Disk, main, ProgramWriter.Write(random)),
        };
    }
}
