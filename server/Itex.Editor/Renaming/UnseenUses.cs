using Itex.Editor.References;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;

namespace Itex.Editor.Renaming;

/// <summary>Says how a program might still use an old name after a rename.</summary>
internal static class UnseenUses
{
    public static string? Describe(string name, NameSearch search) =>
        search.Projects.Select(project => ReasonIn(project, name, search)).FirstOrDefault(reason => reason is not null) is { } found
            ? $"{Wording.Quote(name)} was renamed, but {found}. Check that by hand."
            : null;

    private static string? ReasonIn(Project project, string name, NameSearch search)
    {
        var unknowns = project.Model.Unknowns;
        if (unknowns.MayBeBuiltAtRunTime(name))
        {
            return "a pointer is aimed at a name that is built at run time, which may be this one";
        }

        var textHoldsNames = unknowns.RunsText || unknowns.TakesNamesFromText || project.Model.Commands.Any(AsksAboutText);
        var renamed = search.References.Select(reference => reference.Syntax).ToHashSet();
        foreach (var command in textHoldsNames ? project.Model.Commands : [])
        {
            if ((command.Is("LOAD") || command.Is("VAR") || command.Is("CALC"))
                && command.Syntax.Arguments.OfType<StringSyntax>()
                    .FirstOrDefault(text => !renamed.Contains(text) && MaySpell(text, name)) is { } found)
            {
                return $"the name may be built at run time from the text {Place(command.Document, found.Span.Start)}";
            }
        }

        if (unknowns.IsInUncheckedText(name) && UncheckedPlace(project, name, search) is { } place)
        {
            return $"it also stands in text that is not understood, {place}";
        }

        if (unknowns.HasCommandPort)
        {
            return "a port runs the commands that it receives, so the host may use the old name at run time";
        }

        if (unknowns.IsIncomplete)
        {
            return "part of the project could not be read, and may use the old name";
        }

        return project.IsLoose ? "no main file includes this file, so other files were not searched" : null;
    }

    private static bool AsksAboutText(BoundCommand command) =>
        command.Method?.Name == "VEXISTS" || (command.Method is not null && command.Argument("name") is StringSyntax);

    // The whole name as a word, or its start at the end of a text that more is joined to.
    private static bool MaySpell(StringSyntax text, string name)
    {
        var words = string.Concat(text.Value.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' ')).Split(' ');
        return words.Contains(name) || (words[^1].Length > 0 && name.StartsWith(words[^1], StringComparison.Ordinal));
    }

    private static string? UncheckedPlace(Project project, string name, NameSearch search)
    {
        var renamed = search.References.Select(reference => (reference.Document.Path, reference.Span)).ToHashSet();
        var places =
            from document in project.Documents
            from token in document.Syntax.Tokens
            where token.Kind == TokenKind.Name && token.Span.Length == name.Length && document.Syntax.TextOf(token) == name
            where !renamed.Contains((document.Path, token.Span))
            select Place(document, token.Start);
        return places.FirstOrDefault();
    }

    private static string Place(SourceDocument document, int position) => $"in {document.Path.Name} on line {document.LineOf(position)}";
}
