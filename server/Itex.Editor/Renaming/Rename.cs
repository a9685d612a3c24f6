using Itex.Editor.References;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Renaming;

/// <summary>The name that a rename would change, or why there is none.</summary>
public sealed record RenameTarget(TextSpan Span, string? Refusal = null);

/// <param name="Refusal">Why there are no edits.</param>
/// <param name="Notice">What the edits may have missed.</param>
public sealed record RenameResult(IReadOnlyList<FileEdit> Edits, string? Refusal = null, string? Notice = null);

public static class Rename
{
    public static RenameTarget Prepare(Caret caret) =>
        NameSearch.NameAt(caret) is var name && RefusalOf(name) is { } refusal ? new(default, refusal) : new(name!.Span);

    public static RenameResult Apply(Caret caret, string newName)
    {
        var name = NameSearch.NameAt(caret);
        if (RefusalOf(name) is { } refusal)
        {
            return new([], refusal);
        }

        if (newName == name!.Name)
        {
            return new([]);
        }

        var search = NameSearch.Run(caret, name);
        var scope = RepeatedNames.ScopeOf(caret, name, search);
        if ((NewNames.Refusal(newName, search.Projects) ?? NewNames.Misreading(newName, scope.Places)) is { } problem)
        {
            return new([], problem);
        }

        var places = scope.Places.Select(reference => (reference.Document, reference.Span))
            .Concat(scope.IncludesScenarios ? ScenarioNames.Find(caret.Workspace, search.Projects, name.Name) : []);
        return new(
            FileEdit.Group(places.Select(place => (place.Document, new TextChange(place.Span, newName)))),
            Notice: scope.Notice ?? UnseenUses.Describe(name.Name, search));
    }

    private static string? RefusalOf(Reference? name) => name switch
    {
        null => "Only a name that the program defines can be renamed.",
        { BuiltIn: not null } => $"{Wording.Quote(name.Name)} is built into the module, so it cannot be renamed.",
        { Symbol: null } => $"{Wording.Quote(name.Name)} is not defined in this project, so it cannot be renamed.",
        _ => null,
    };
}
