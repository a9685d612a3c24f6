using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;

namespace Itex.Editor.Renaming;

/// <summary>Decides whether an edit may bring a name into some projects.</summary>
internal static class NewNames
{
    /// <summary>Null for a name that is well formed and free.</summary>
    public static string? Refusal(string name, IEnumerable<Project> projects)
    {
        var quoted = Wording.Quote(name);
        if (name is [] or [>= '0' and <= '9', ..] || !name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
        {
            return $"{quoted} is not a name. A name starts with a letter or _, and holds only letters, digits and _.";
        }

        if (Catalogue.FindBuiltIn(name) is not null || Catalogue.Operators.Find(name) is not null
            || projects.Any(project => project.Config.Known.Names.Contains(name)))
        {
            return $"{quoted} is built into the module. Choose another name.";
        }

        return projects.Select(project => project.Model.Find(name))
            .FirstOrDefault(symbol => symbol is not null) is { Declaration: var first } taken
            ? $"{quoted} is already {EntityKindNames.Describe(taken.Kinds)}, in {first.Document.Path.Name} on line {first.Document.LineOf(first.Span.Start)}."
            : null;
    }

    /// <summary>A well-formed name itself, or else with the lowest number after it that makes it free.</summary>
    public static string Free(string name, IReadOnlyList<Project> projects) => Enumerable.Range(1, int.MaxValue)
        .Select(number => number == 1 ? name : $"{name}{number}")
        .First(candidate => projects.All(project => project.Model.Find(candidate) is null));

    /// <summary>Null unless one of the places would take the name for a keyword, as <c>col = red</c> does.</summary>
    public static string? Misreading(string name, IEnumerable<Reference> places) =>
        places.FirstOrDefault(place => IsKeywordAt(place, name)) is { } found
            ? $"{Wording.Quote(name)} would be read as a keyword in {found.Document.Path.Name} on line {found.Document.LineOf(found.Span.Start)}."
            : null;

    private static bool IsKeywordAt(Reference place, string name) => place.Syntax.Parent switch
    {
        SettingSyntax setting => place.Command.Table?.Parameters.Find(setting.Name)?.IsKeyword(name) == true,
        CommandSyntax { Arguments: [MemberAccessSyntax { Members: [NameSyntax member] }, _] } load when load.Is("LOAD") =>
            Catalogue.StyleTypes.Concat(Catalogue.Setups).Any(table => table.Parameters.Find(member.Name)?.IsKeyword(name) == true),
        _ => place.Slot?.Shape == ArgumentShape.StyleBase && Catalogue.StyleTypes.Find(name) is not null,
    };
}
