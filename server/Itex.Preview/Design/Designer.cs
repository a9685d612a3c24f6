using Itex.Language.Projects;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Answers design mode's requests for the page in view.</summary>
internal sealed class Designer(Workspace workspace, Project project, IMediaMetrics metrics, Simulator simulator, Scene scene)
{
    public const string SourceIsBroken = "Fix the source first: the picture is not that of the latest text.";

    public MoveResult Move(MoveParams request) => new MoveEdits(workspace, project, metrics).For(request, scene);

    public DesignResult Act(DesignParams request)
    {
        if (request.Action != "move")
        {
            return new([]) { Refusal = $"This version of itex has no design action '{request.Action}'." };
        }

        var moved = Move(new(request.Components, request.Dx, request.Dy));
        return new(moved.Edits) { Refusal = moved.Refusal };
    }

    public PropertiesResult Properties(PropertiesParams request) =>
        new(request.Components is [var name] ? name : PageView.Of(simulator, scene)?.Page.Name ?? "", []);

    public PaletteResult Palette() => Palettes.Of(project);
}
