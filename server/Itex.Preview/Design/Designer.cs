using System.Drawing;
using Itex.Editor.Design;
using Itex.Language.Projects;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Answers design mode's requests for the page in view.</summary>
internal sealed class Designer(Workspace workspace, Project project, SceneRenderer renderer, Simulator simulator, Scene scene, Drags drags)
{
    public const string SourceIsBroken = "Fix the source first: the picture is not that of the latest text.";

    /// <summary>No page is this large.</summary>
    public const int LargestNumber = 100_000;

    public MoveResult Move(MoveParams request)
    {
        var result = Act(new("move") { Components = request.Components, Dx = request.Dx, Dy = request.Dy });
        return new(result.Edits, result.Refusal);
    }

    public DesignResult Act(DesignParams request)
    {
        try
        {
            RequireSmallNumbers(request);
            var edit = new DesignEdit(workspace, project, renderer, PageView.Of(simulator, scene, project));
            Perform(edit, request);
            return edit.Finish();
        }
        catch (RefusedEditException refusal)
        {
            return new([]) { Refusal = refusal.Message };
        }
    }

    public PropertiesResult Properties(PropertiesParams request)
    {
        try
        {
            var edit = new DesignEdit(workspace, project, renderer, PageView.Of(simulator, scene, project));
            return new PropertySheet(edit, request.Components).Describe();
        }
        catch (RefusedEditException refusal)
        {
            return new(string.Join(", ", request.Components), [], refusal.Message);
        }
    }

    public PaletteResult Palette() => Palettes.Of(project);

    private static void RequireSmallNumbers(DesignParams request)
    {
        var (x, y, width, height) = request.Bounds ?? new(0, 0, 0, 0);
        int[] numbers = [request.Dx, request.Dy, x, y, width, height, request.Item?.X ?? 0, request.Item?.Y ?? 0];
        if (numbers.Any(number => number is > LargestNumber or < -LargestNumber))
        {
            throw new RefusedEditException("That is far outside the page.");
        }
    }

    private void Perform(DesignEdit edit, DesignParams request)
    {
        var offset = new Size(request.Dx, request.Dy);
        switch (request)
        {
            case { Action: "add", Item: { } item }:
                new Adding(edit, item).Add();
                break;
            case { Action: "set", Property: { } property }:
                new PropertySheet(edit, request.Components).Set(property, request.Value, request.Answer);
                break;
            case { Action: "move" }:
                drags.Move(edit, edit.View.Select(request.Components), edit.View.OnPage(offset));
                break;
            case { Action: "resize", Bounds: var (x, y, width, height) }:
                Resizing.Resize(edit, Selection(), edit.View.OnPage(new Rectangle(x, y, width, height)));
                break;
            case { Action: "duplicate" }:
                Duplicating.Duplicate(edit, Selection(), offset);
                break;
            case { Action: "delete" }:
                Deleting.Delete(edit, Selection(), request.Answer);
                break;
            case { Action: "align", To: "left" or "centre" or "right" or "top" or "middle" or "bottom" }:
                Aligning.Align(edit, Selection(), request.To);
                break;
            case { Action: "distribute", To: "across" or "down" }:
                Aligning.Distribute(edit, Selection(), request.To == "across");
                break;
            case { Action: "stack", To: "front" or "forward" or "backward" or "back" }:
                Stacking.Restack(edit, Selection(), request.To);
                break;
            default:
                throw new RefusedEditException($"The design action {Wording.Quote(request.Action)} is unknown, or lacks what it needs.");
        }

        List<Part> Selection() => request.Components.Length > 0
            ? edit.View.Select(request.Components)
            : throw new RefusedEditException("Select a component first.");
    }
}
