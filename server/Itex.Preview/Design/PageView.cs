using System.Drawing;
using Itex.Editor.Design;
using Itex.Editor.Layout;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;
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

    /// <summary>Its command, for an edit that needs one.</summary>
    public BoundCommand Source => Command is { IsUncertain: false }
        ? Command
        : throw new RefusedEditException(
            $"{Wording.Quote(Name)} is made as the program runs, so no one place in the source can change it.");

    public bool MovesAtRunTime => Command is not null && ComponentMover.RunTimeMoveOf(Command) is not null;
}

/// <summary>The page that is being designed, with each of its components joined to the command that makes it.</summary>
internal sealed class PageView
{
    private readonly Dictionary<string, Part> byName;

    private PageView(Simulator simulator, Scene scene, ScenePage shown, Project project)
    {
        Project = project;
        Scene = scene;
        Page = simulator.WholePage(shown.Name);
        Command = CommandThatMakes(Page.Name, Page.Source);
        var visible = shown.Items.Select(item => item.Name).ToHashSet();
        Parts = [.. Page.Items.Select(item => new Part(item, !visible.Contains(item.Name), CommandThatMakes(item.Name, item.Source)))];
        byName = Parts.ToDictionary(part => part.Name);
        Buttons = Button.FindIn(Parts, Page.Bounds.Size, project.Model);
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
    /// <param name="latest">The project that edits start from. The run may be of an earlier one with the same text.</param>
    public static PageView? Of(Simulator simulator, Scene scene, Project? latest = null) =>
        scene.Pages is [.., var top] && simulator.Pages.Contains(top.Name) ? new(simulator, scene, top, latest ?? simulator.Project) : null;

    /// <summary>Its PAGE, for an edit that needs one.</summary>
    public BoundCommand Source => Command ?? throw new RefusedEditException(
        $"{Wording.Quote(Page.Name)} is made as the program runs, so no one place in the source can change it.");

    private bool IsUpsideDown => Scene.Rotation == 180;

    /// <summary>Back to front.</summary>
    public List<Part> Select(IReadOnlyCollection<string> names)
    {
        if (names.FirstOrDefault(name => !byName.ContainsKey(name)) is { } missing)
        {
            throw new RefusedEditException($"{Wording.Quote(missing)} is not on the page {Wording.Quote(Page.Name)}.");
        }

        var wanted = names.ToHashSet();
        return [.. Parts.Where(part => wanted.Contains(part.Name))];
    }

    /// <summary>The button that has just these parts.</summary>
    public Button? ButtonOf(IReadOnlyList<Part> parts) => Buttons.FirstOrDefault(button => button.Parts.SequenceEqual(parts));

    /// <summary>The things that a user sees in some components: the parts of a button count as one.</summary>
    public List<List<Part>> Things(IEnumerable<Part> parts)
    {
        var keys = Buttons.SelectMany(button => button.Parts, (button, part) => (part.Name, Key: button.Key.Name)).ToDictionary();
        return [.. parts.GroupBy(part => keys.GetValueOrDefault(part.Name, part.Name)).Select(thing => thing.ToList())];
    }

    /// <summary>From pixels of the frame to those of the page.</summary>
    public Size OnPage(Size offset) => IsUpsideDown ? offset * -1 : offset;

    /// <inheritdoc cref="OnPage(Size)"/>
    public Rectangle OnPage(Rectangle box)
    {
        var turned = IsUpsideDown ? box with { X = Scene.Width - box.Right, Y = Scene.Height - box.Bottom } : box;
        return turned with { Location = turned.Location - (Size)Page.Bounds.Location };
    }

    public static Rectangle BoundsOf(IEnumerable<Part> parts) => parts.Select(part => part.Bounds).Aggregate(Rectangle.Union);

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
