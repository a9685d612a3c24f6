using System.Drawing;
using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>One action while it is being worked out: the source so far, what it should bring about, and what to answer.</summary>
internal sealed class DesignEdit(Workspace workspace, Project project, SceneRenderer renderer, PageView? view)
{
    public SourceDraft Draft { get; } = new(workspace, project);

    public Trial Trial { get; } = new(workspace, project, renderer);

    public IMediaMetrics Metrics => renderer;

    public SceneRenderer Renderer => renderer;

    public bool HasPage => view is not null;

    public PageView View => view ?? throw new RefusedEditException("The program has no page yet. Add one first.");

    /// <summary>Adds definitions in time for the page.</summary>
    public NewDefinitions Definitions => new(Draft, view?.Command);

    /// <summary>All of the answer but its edits. If it has a question, there are none.</summary>
    public DesignResult Result { get; set; } = new([]);

    public void Move(IEnumerable<(Part Part, Size Offset)> moves)
    {
        var real = moves.Where(move => !move.Offset.IsEmpty).ToList();
        Draft.Move(real.Select(move => (move.Part.Source, move.Offset)));
        foreach (var (part, offset) in real)
        {
            Trial.Expect(part.Name, item => item with { Position = item.Position + offset });
        }
    }

    public DesignResult Finish()
    {
        if (Result.Question is not null || Draft.Edits.Count == 0)
        {
            return Result;
        }

        Draft.KeepFormatted();
        Trial.Check(Draft);
        var edits =
            from file in Draft.Edits
            from change in file.Changes
            select new SourceEdit(file.Document.Path, TextRange.Of(file.Document.Text, change.Span), change.NewText ?? "");
        return Result with { Edits = [.. edits], Cursor = PlaceOfAddition() };
    }

    /// <summary>A new function comes first, since the user has yet to write its commands.</summary>
    private Location? PlaceOfAddition()
    {
        var before = project.Model;
        var after = Draft.Model;

        // A rename gives a new name too, but no more names.
        if (after.Symbols.Count <= before.Symbols.Count)
        {
            return null;
        }

        var added = after.Symbols.Where(symbol => before.Find(symbol.Name) is null).ToList();
        if (added.Find(symbol => symbol.Is(EntityKinds.Function))?.Declaration.Command is { Syntax.Body: { } body } function)
        {
            return Location.Of(function.Document, new(body.Open.End, 0));
        }

        var name = Result.Select is [var first, ..] ? first : Result.Page;
        var command = added.Find(symbol => symbol.Name == name)?.Declaration.Command;
        return command is null ? null : Location.Of(command.Document, new(command.Syntax.Span.Start, 0));
    }
}
