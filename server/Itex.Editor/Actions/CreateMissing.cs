using Itex.Editor.References;
using Itex.Editor.Renaming;
using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Defines an undefined name as a function, variable, page or style, in a place where it exists before its first use.</summary>
internal static class CreateMissing
{
    private const EntityKinds HoldsValues = EntityKinds.Variable | EntityKinds.Text;

    public static IEnumerable<SourceAction> For(Caret caret, Finding finding)
    {
        caret = caret with { Position = finding.Span.Start };
        if (NameSearch.NameAt(caret) is not { Kinds: EntityKinds.None, Role: not ReferenceRole.Mention } name
            || name.Span != finding.Span
            || NewNames.Refusal(name.Name, caret.Projects) is not null)
        {
            return [];
        }

        var uses = NameSearch.In(caret.Model, name).ToList();
        return uses.Count == 0 ? [] : Offers(caret, name, uses).Select(action => action with { Finding = finding });
    }

    private static IEnumerable<SourceAction> Offers(Caret caret, Reference name, List<Reference> uses)
    {
        var styleTypes = NewStyle.TypesFor(name).ToList();
        foreach (var type in styleTypes)
        {
            yield return Create($"{type.Name} style", EntityKinds.Style, place => NewStyle.Lines(name.Name, type, uses, place.Indent));
        }

        var isValue = name.Slot?.Shape == ArgumentShape.Value && name.Role != ReferenceRole.PointerTarget;
        if (styleTypes.Count > 0 || (name.Command.Is("DEL") && name.Role == ReferenceRole.Read))
        {
            yield break;
        }

        if (name.Role is ReferenceRole.Call or ReferenceRole.PointerTarget)
        {
            yield return Create("function", EntityKinds.Function, place => [$"FUNC({name.Name})", "{", place.Indent, "}"]);
        }

        if ((name.Expected & HoldsValues) is EntityKinds.Variable or HoldsValues)
        {
            foreach (var style in NewVariable.StylesFor(uses))
            {
                yield return Create(
                    $"{style} variable", EntityKinds.Variable, _ => NewVariable.Lines(name.Name, style, uses, caret.Projects));
            }
        }

        if (name.Expected.HasFlag(EntityKinds.Page) && !isValue && !name.HasMembers)
        {
            yield return Create("page", EntityKinds.Page, place => PageLines(caret, name.Name, place));
        }

        SourceAction Create(string what, EntityKinds kinds, Func<DefinitionPlace, IReadOnlyList<string>> lines)
        {
            var place = PlaceFor(caret, name, kinds);
            var where = place.Document.Path == caret.Document.Path ? "" : $" in {place.Document.Path.Name}";
            var change = place.Insert(lines(place));
            return new($"Create the {what} {Wording.Quote(name.Name)}{where}", ActionKinds.QuickFix, place.Document, [change])
            {
                Cursor = kinds is EntityKinds.Function or EntityKinds.Page ? InsideBody(place.Document, change) : null,
            };
        }
    }

    /// <summary>The end of the line above the new text's last brace.</summary>
    private static CursorPlace InsideBody(SourceDocument document, TextChange change)
    {
        var lines = document.Text.WithChanges(change).Lines;
        var line = lines.IndexOf(change.Span.Start + change.NewText!.LastIndexOf('}')) - 1;
        return new(document.Path, new(line, lines[line].Span.Length));
    }

    // Beside the last of its kind that comes in time, so that it joins the author's other variables or styles; else just in time.
    private static DefinitionPlace PlaceFor(Caret caret, Reference name, EntityKinds kinds)
    {
        var projects = caret.Projects;
        var deadlines = projects
            .Select(project => (project.Model, Uses: NameSearch.In(project.Model, name).ToList()))
            .Where(item => item.Uses.Count > 0)
            .Select(item => (item.Model, Order: item.Uses.Min(use => DeadlineOf(use, kinds))))
            .ToList();
        var neighbours = caret.Model.Commands.Reverse().Where(command =>
            (command.Declaration?.Expected & kinds) > 0
            && DefinitionPlace.TopOf(command) == command
            && deadlines.TrueForAll(deadline => deadline.Model.CommandOf(command.Syntax)?.EndOrder <= deadline.Order));
        if (kinds == EntityKinds.Function)
        {
            neighbours = NearestFirst(neighbours, name, caret.Model);
        }

        // A file that more projects share might define the name twice in one of them.
        var beside = neighbours.DistinctBy(command => command.Document)
            .Where(command => caret.Workspace.ProjectsOf(command.Document.Path).All(project => project.Model.Find(name.Name) is null))
            .Select(DefinitionPlace.After)
            .FirstOrDefault(place => place is not null);
        var first = NameSearch.In(caret.Model, name).First(use => projects.All(project => project.Contains(use.Document.Path)));
        return beside ?? DefinitionPlace.Before(DefinitionPlace.TopOf(first.Command));
    }

    /// <summary>The order of the first command that the definition may not follow.</summary>
    private static int DeadlineOf(Reference use, EntityKinds kinds)
    {
        var top = DefinitionPlace.TopOf(use.Command);
        if (kinds != EntityKinds.Function)
        {
            return top.Order;
        }

        // Start-up may call the calling function as soon as that is defined. A key or an interrupt looks for its function only later.
        if (top.Is("FUNC"))
        {
            return top.EndOrder;
        }

        var isCalledLater = !use.Command.RunsAtStartUp || use.Command.Is("KEY") || use.Command.Is("INT");
        return isCalledLater ? int.MaxValue : top.Order;
    }

    /// <summary>The functions that the same page calls come first, then those of the same file.</summary>
    private static IEnumerable<BoundCommand> NearestFirst(IEnumerable<BoundCommand> functions, Reference name, SemanticModel model)
    {
        var page = name.Command.Page;
        var calledByPage = model.References.Where(use => page is not null && use.Command.Page == page).Select(use => use.Name).ToHashSet();
        return functions
            .OrderByDescending(function => calledByPage.Contains(function.Declaration!.Name))
            .ThenByDescending(function => function.Document == name.Document);
    }

    private static string[] PageLines(Caret caret, string name, DefinitionPlace place)
    {
        var projects = caret.Projects;
        var style = caret.Model.Symbols
            .Where(symbol => symbol.Kinds == EntityKinds.PageStyle && place.Follows(symbol.Declaration.Command))
            .Where(symbol => projects.All(project => project.Contains(symbol.Declaration.Document.Path)))
            .MaxBy(symbol => symbol.Uses.Count)?.Name;
        var added = style ?? NewNames.Free("stPage", projects);
        string[] page = [$"PAGE({name}, {added})", "{", place.Indent, "}"];
        return style is null ? [$"STYLE({added}, Page)", "{", "}", "", .. page] : page;
    }
}
