using Itex.Language.Syntax;
using Itex.Language.Tests.Mutation;

namespace Itex.Fuzz.Tests.Agreement;

/// <summary>The programs on which lint and the simulator are compared.</summary>
internal static class Programs
{
    public static Specimen Make(Random random) => random.Next(4) switch
    {
        0 => WithSlip(Corpus.Example(random), random),
        1 => WithMovedCommand(Corpus.Example(random), random),
        2 => WithMovedCommand(Corpus.Program(random, Mutator.Gently), random),
        _ => Corpus.Program(random, Mutator.Gently),
    };

    /// <summary>One of the mistakes that the mutation test plants.</summary>
    private static Specimen WithSlip(Specimen example, Random random)
    {
        var files = example.Project.Documents.ToDictionary(document => document.Path.Value, document => document.Text.ToString());
        var mutants = new Mutants(files, random.Next()).Plant(random.Pick(Enum.GetValues<Slip>()), most: 1);
        return mutants.FirstOrDefault() is { } mutant
            ? new(example.Original, Language.Files.FilePath.From(mutant.File), mutant.Text)
            : example;
    }

    /// <summary>A whole command goes in front of another, at any depth, as after a cut and paste or a misplaced brace.</summary>
    private static Specimen WithMovedCommand(Specimen specimen, Random random)
    {
        var commands = SyntaxTree.Parse(specimen.Text).Root.DescendantsAndSelf().OfType<CommandSyntax>().ToList();
        if (commands.Count == 0)
        {
            return specimen;
        }

        // Most commands stand in bodies, but the order of those at the top level matters most.
        var topLevel = commands.FindAll(command => command.Parent?.Parent is null);
        var moved = random.Pick(random.Next(2) == 0 ? topLevel : commands).Span;
        var place = random.Pick(random.Next(2) == 0 ? topLevel : commands).Span.Start;
        if (moved.Contains(place))
        {
            return specimen;
        }

        var rest = specimen.Text.Remove(moved.Start, moved.Length);
        var placeInRest = place > moved.Start ? place - moved.Length : place;
        return new(specimen.Original, specimen.File, rest.Insert(placeInRest, $"{specimen.Text[moved.Start..moved.End]}\n"));
    }
}
