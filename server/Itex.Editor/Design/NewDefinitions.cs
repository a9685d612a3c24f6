using Itex.Editor.Actions;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>Adds a style, image, variable, function or page beside the others of its kind.</summary>
/// <param name="user">The page or component that needs it. Null only in a project without pages.</param>
public sealed class NewDefinitions(SourceDraft draft, BoundCommand? user)
{
    private BoundCommand? Deadline => user is null ? null : DefinitionPlace.TopOf(draft.Latest(user));

    /// <summary>Whether start-up has certainly defined something by the time that it is needed.</summary>
    public bool IsInTime(BoundCommand definition) =>
        definition is { RunsAtStartUp: true, IsConditional: false } && (Deadline is not { } top || definition.EndOrder <= top.Order);

    /// <param name="words">What it is for, which its name is made from.</param>
    /// <param name="start">A type of style, or the style that it starts from.</param>
    /// <returns>Its name.</returns>
    public string AddStyle(string words, ParameterTable type, string start, IReadOnlyList<(string Name, string Value)> settings)
    {
        var name = NamePattern.FreeName(draft, EntityKinds.Style, words);
        var needed = settings.Select(setting => setting.Value).Append(start).Max(word => draft.Model.Find(word)?.Declaration.Command.Order)
            ?? 0;
        var styles = TopLevel("STYLE").FindAll(style => IsInTime(style) && style.Order >= needed);
        var place = AfterLast(styles.Where(style => style.Style?.Type == type)) ?? AfterLast(styles) ?? BeforeFirst("PAGE", from: needed);
        Add(place, habits => habits.Block("STYLE", [name, start], [.. settings.Select(line => habits.Setting(line.Name, line.Value))]));
        return name;
    }

    /// <returns>Its name.</returns>
    public string AddImage(string fileName)
    {
        var name = NamePattern.FreeName(draft, EntityKinds.LibraryImage, Path.GetFileNameWithoutExtension(fileName));
        var libraries = TopLevel("LIB").FindAll(IsInTime);
        var images = libraries.Where(library => library.Declaration?.Symbol?.Kinds == EntityKinds.LibraryImage);
        var place = AfterLast(images) ?? AfterLast(libraries) ?? BeforeFirst("STYLE");
        Add(place, habits => [habits.Command("LIB", name, $"\"SDHC/{fileName}\"")]);
        return name;
    }

    public void AddVariable(string name)
    {
        draft.RequireFree(name);
        Add(AfterLast(TopLevel("VAR").Where(IsInTime)) ?? BeforeFirst("PAGE"), habits => [habits.Command("VAR", name, "0", "S32")]);
    }

    /// <summary>A key may name a function that is defined after it.</summary>
    public void AddFunction(string name)
    {
        draft.RequireFree(name);
        var functions = TopLevel("FUNC");
        var file = Deadline?.Document;
        var place = AfterLast(functions.Where(function => function.Document == file))
            ?? AfterLast(functions)
            ?? AfterLast(TopLevel("PAGE").Where(page => page.Document == file))
            ?? BeforeFirst("PAGE");
        Add(place, habits => habits.Block("FUNC", [name], []));
    }

    public void AddPage(string name, string style)
    {
        draft.RequireFree(name);
        var pages = TopLevel("PAGE");
        var definition = draft.Model.Find(style)!.Declaration.Command;
        var place = AfterLast(pages.Where(page => page.Order > definition.Order)) ?? AfterLast(TopLevel("STYLE").TakeLast(1));
        Add(place, habits => habits.Block("PAGE", [name, style], []));
    }

    /// <summary>In the file that has most of them.</summary>
    private static DefinitionPlace? AfterLast(IEnumerable<BoundCommand> commands) => commands.Reverse()
        .GroupBy(command => command.Document).OrderByDescending(file => file.Count()).SelectMany(file => file)
        .Select(DefinitionPlace.After).FirstOrDefault(place => place is not null);

    private List<BoundCommand> TopLevel(string name) =>
        [.. draft.Model.Commands.Where(command => command.Is(name) && DefinitionPlace.TopOf(command) == command)];

    private DefinitionPlace? BeforeFirst(string name, int from = 0) =>
        (TopLevel(name).Find(command => IsInTime(command) && command.Order >= from) ?? Deadline) is { } first
            ? DefinitionPlace.Before(first)
            : null;

    /// <param name="place">Null for the end of the main file.</param>
    private void Add(DefinitionPlace? place, Func<WritingHabits, IReadOnlyList<string>> write)
    {
        var document = place?.Document ?? draft.Project.Main;
        var lines = write(new(draft, document));
        var lineBreak = document.Text.LineBreakAt(document.Text.Length);
        var gap = document.Text.Length == 0 ? "" : lineBreak;
        var atEnd = new TextChange(new(document.Text.Length, 0), gap + string.Join(lineBreak, lines) + lineBreak);
        draft.Apply(document, place?.Insert(lines) ?? atEnd);
    }
}
