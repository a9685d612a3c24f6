using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>A component as a run has made it.</summary>
/// <param name="Command">Null where no one command in the source makes it.</param>
internal sealed record Part(SceneItem Item, bool IsHidden, BoundCommand? Command)
{
    public string Name => Item.Name;

    /// <summary>On its page, before the screen is turned.</summary>
    public Rectangle Bounds => Item.Bounds;

    public bool MovesAtRunTime => Command is not null && ComponentMover.RunTimeMoveOf(Command) is not null;
}

/// <summary>The page that is being designed, with each of its components joined to the command that makes it.</summary>
internal sealed class PageView
{
    private readonly Dictionary<string, Part> byName;

    private PageView(Simulator simulator, Scene scene, ScenePage shown)
    {
        Project = simulator.Project;
        Scene = scene;
        Page = simulator.WholePage(shown.Name);
        Command = CommandThatMakes(Page.Name, Page.Source);
        var visible = shown.Items.Select(item => item.Name).ToHashSet();
        Parts = [.. Page.Items.Select(item => new Part(item, !visible.Contains(item.Name), CommandThatMakes(item.Name, item.Source)))];
        byName = Parts.ToDictionary(part => part.Name);
        Buttons = Button.FindIn(Parts, Page.Bounds.Size);
    }

    public Project Project { get; }

    public Scene Scene { get; }

    /// <summary>With its hidden components.</summary>
    public ScenePage Page { get; }

    /// <summary>Its PAGE, if one command in the source makes it.</summary>
    public BoundCommand? Command { get; }

    /// <summary>Back to front.</summary>
    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Button> Buttons { get; }

    /// <summary>Null for a scene with no page.</summary>
    public static PageView? Of(Simulator simulator, Scene scene) =>
        scene.Pages is [.., var top] && simulator.Pages.Contains(top.Name) ? new(simulator, scene, top) : null;

    public Part? Find(string name) => byName.GetValueOrDefault(name);

    private BoundCommand? CommandThatMakes(string name, SourceLocation? source)
    {
        if (source is null || Project.DocumentOf(source.File) is not { } document)
        {
            return null;
        }

        var command = Project.Model.CommandAt(document, source.Span.Start);
        return command?.Declaration?.Name == name ? command : null;
    }
}
