using System.Drawing;
using Itex.Editor.Layout;
using Itex.Editor.Renaming;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Formatting;
using Itex.Language.Positioning;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Design;

/// <summary>A project that is changed in steps, each of which sees the result of the last. In the end they make one edit.</summary>
public sealed class SourceDraft(Workspace workspace, Project project)
{
    /// <summary>Roslyn's own texts remember how they came from each other.</summary>
    private readonly Dictionary<FilePath, (SourceDocument Original, SourceText First, SourceText Latest)> files = [];
    private Workspace? formatted;

    public Workspace Workspace { get; private set; } = workspace;

    public Project Project { get; private set; } = project;

    public SemanticModel Model => Project.Model;

    /// <summary>All steps so far, as changes to the text before the first.</summary>
    public IReadOnlyList<FileEdit> Edits =>
    [
        .. files.Values.Where(file => !file.Latest.ContentEquals(file.First))
            .Select(file => new FileEdit(file.Original, file.Latest.GetTextChanges(file.First))),
    ];

    /// <summary>The projects in which a new name must be free.</summary>
    internal IReadOnlyList<Project> Neighbours =>
        [.. Project.Documents.SelectMany(document => Workspace.ProjectsOf(document.Path)).Append(Project).Distinct()];

    /// <summary>A command that defines a name, as it is now.</summary>
    /// <param name="definition">From any step since the name was last changed.</param>
    public BoundCommand Latest(BoundCommand definition)
    {
        var declaration = definition.Declaration!;
        var index = declaration.Symbol!.Declarations.TakeWhile(other => other != declaration).Count();
        return Model.Find(declaration.Name)!.Declarations[index].Command;
    }

    /// <summary>Whether the firmware that <c>itex.json</c> names has something.</summary>
    public bool FirmwareHas(Entry entry) => Project.Config.Firmware is not { } firmware || entry.Since?.IsNewerThan(firmware) != true;

    /// <summary>Reads a file again, which may have been copied a moment ago.</summary>
    public void Reread(FilePath file) => Become(Workspace.WithDiskChanges([file]));

    public void Apply(IEnumerable<FileEdit> edits)
    {
        var next = Workspace;
        foreach (var (document, changes) in edits.Where(edit => edit.Changes.Count > 0))
        {
            if (!files.TryGetValue(document.Path, out var file))
            {
                var first = SourceText.From(document.Text.ToString());
                file = (document, first, first);
            }

            file.Latest = file.Latest.WithChanges(changes.OrderBy(change => change.Span));
            files[document.Path] = file;
            next = next.WithUnsavedText(document.Path, ItexText.Of(file.Latest));
        }

        Become(next);
    }

    /// <summary>Gives some of a command's arguments another text.</summary>
    public void SetArguments(BoundCommand definition, params IEnumerable<(string Slot, string Text)> values)
    {
        var command = Latest(definition);
        var document = command.Document;
        Apply(document, values.SelectMany(value => CodeRemoval.Replacement(document, command.Argument(value.Slot)!.Span, value.Text)));
    }

    /// <summary>Gives a shape or key another size. A DRAW with one number for both gets a second if it needs it.</summary>
    public void SetSize(BoundCommand definition, Size size)
    {
        var command = Latest(definition);
        var width = WritingHabits.Number(size.Width);
        var height = WritingHabits.Number(size.Height);
        var both = width == height ? width : new WritingHabits(this, command.Document).List(width, height);
        (string Slot, string Text)[] values = command.Argument("size") is null ? [("width", width), ("height", height)] : [("size", both)];
        var changes = new List<TextChange>();
        foreach (var (slot, text) in values)
        {
            var argument = command.Argument(slot)!;
            if (argument is not NumberSyntax number)
            {
                var variable = Wording.Quote(command.Document.Syntax.TextOf(argument));
                throw new RefusedEditException(
                    $"This size comes from the variable {variable} ({LayoutEdit.PlaceOf(command)}), so change that instead.");
            }

            changes.AddRange(WritingHabits.Number(Coordinates.PixelsOf(number.Value)) == text ? [] : [new(argument.Span, text)]);
        }

        Apply(command.Document, changes);
    }

    /// <summary>Gives a part of a command another text.</summary>
    public void Replace(BoundCommand command, SyntaxNode part, string text) => Apply(command.Document, new TextChange(part.Span, text));

    /// <summary>Gives each command that makes or changes a text another variable to show. A format stays.</summary>
    public void ShowVariable(IEnumerable<BoundCommand> commands, string variable) => Apply(FileEdit.Group(
        from command in commands
        let value = command.Syntax.Arguments[1]
        select (command.Document, new TextChange(((value as FormattedSyntax)?.Value ?? value).Span, variable))));

    public void Move(IEnumerable<(BoundCommand Component, Size Offset)> moves)
    {
        var edit = ComponentMover.Move(Model, moves.ToDictionary(move => Latest(move.Component), move => move.Offset));
        if (edit.Refusal is { } refusal)
        {
            throw new RefusedEditException(refusal);
        }

        Apply(edit.Changes.Select(file => new FileEdit(file.Key, [.. file])));
    }

    /// <returns>What the rename may have missed, if anything.</returns>
    public string? Rename(BoundCommand definition, string name)
    {
        var declaration = Latest(definition).Declaration!;
        var result = Renaming.Rename.Apply(new(Workspace, Project, declaration.Document, declaration.Span.Start), name);
        if (result.Refusal is { } refusal)
        {
            throw new RefusedEditException(refusal);
        }

        Apply(result.Edits);
        return result.Notice;
    }

    /// <summary>The last step: each file that was as the formatter leaves it stays so.</summary>
    public void KeepFormatted()
    {
        if (formatted == Workspace)
        {
            return;
        }

        var tidy = files.Values.Select(file => file.Original)
            .Where(original => Project.Contains(original.Path) && IsFormatted(original.Syntax))
            .Select(original => Project.DocumentOf(original.Path)!);
        Apply([.. tidy.Select(document => new FileEdit(document, Formatter.Format(document.Syntax)))]);
        formatted = Workspace;
    }

    internal void Apply(SourceDocument document, params IEnumerable<TextChange> changes) => Apply([new FileEdit(document, [.. changes])]);

    /// <summary>Refuses a name that is badly formed or taken.</summary>
    internal void RequireFree(string name)
    {
        if (NewNames.Refusal(name, Neighbours) is { } refusal)
        {
            throw new RefusedEditException(refusal);
        }
    }

    private static bool IsFormatted(SyntaxTree tree) => !tree.HasErrors && Formatter.Format(tree).Count == 0;

    private void Become(Workspace next)
    {
        if (next != Workspace)
        {
            Project = next.ProjectsOf(Project.Main.Path).First(other => other.Main.Path == Project.Main.Path);
            Workspace = next;
        }
    }
}
