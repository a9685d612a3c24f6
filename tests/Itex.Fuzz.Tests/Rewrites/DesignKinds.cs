using System.Collections.Immutable;
using Itex.Language.Projects;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Preview.Tests.Design;
using Itex.Runtime.Scenes;

namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>An action of design mode on a text or picture of one page. Keys are left alone, so that the same ones can be pressed.</summary>
internal abstract class DesignKind : RewriteKind
{
    /// <summary>The text or shape must be one that the program never changes.</summary>
    protected virtual bool NeedsUnusedName => true;

    public sealed override Rewrite? Make(Workspace workspace, Project project, Random random)
    {
        using var program = new DesignedProgram(workspace, project.Main.Path);
        if (program.Start() is not { Error: null, Pages: [_, ..] pages })
        {
            return null;
        }

        program.Page = random.Pick(pages);
        var parts = program.View.Parts.Where(part => part is { Item: not KeyItem, IsHidden: false } && AppliesTo(part))
            .Where(part => !NeedsUnusedName || part.Command?.Declaration?.Symbol?.Uses.Count == 0).ToList();
        if (parts.Count == 0)
        {
            return null;
        }

        var part = random.Pick(parts);
        var result = program.Designer().Act(RequestFor(part) with { Components = [part.Name] });
        var edits = program.EditsOf(result);
        program.Apply(edits);
        var added = program.View.Page.Items.Where(item => result.Select?.Contains(item.Name) == true).ToImmutableArray();
        var shown = program.Page;
        return new(edits)
        {
            ExpectedScene = scene => scene with
            {
                Pages =
                    [.. scene.Pages.Select(page => page.Name == shown
                        ? page with { Items = [.. Expect(page.Items, part.Name, added)] }
                        : page)],
            },
        };
    }

    protected virtual bool AppliesTo(Part part) => true;

    protected abstract DesignParams RequestFor(Part part);

    /// <param name="added">What the action has selected.</param>
    protected abstract IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added);
}

internal sealed class AddComponent : DesignKind
{
    protected override bool NeedsUnusedName => false;

    protected override DesignParams RequestFor(Part part) => new("add") { Item = new(part.Item is TextItem ? "circle" : "text", 240, 136) };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        [.. items, .. added];
}

internal sealed class DuplicateComponent : DesignKind
{
    protected override DesignParams RequestFor(Part part) => new("duplicate") { Dx = 7, Dy = 5 };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        [.. items, .. items.Where(item => item.Name == name)
            .Select(item => item with { Position = new(item.Position.X + 7, item.Position.Y + 5) })];
}

internal sealed class DeleteComponent : DesignKind
{
    public override bool DeletesLines => true;

    protected override bool NeedsUnusedName => false;

    protected override DesignParams RequestFor(Part part) => new("delete") { Answer = "delete" };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        items.Where(item => item.Name != name);
}

internal sealed class BringToFront : DesignKind
{
    protected override bool NeedsUnusedName => false;

    protected override DesignParams RequestFor(Part part) => new("stack") { To = "front" };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        items.OrderBy(item => item.Name == name);
}

internal sealed class SendToBack : DesignKind
{
    protected override bool NeedsUnusedName => false;

    protected override DesignParams RequestFor(Part part) => new("stack") { To = "back" };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        items.OrderBy(item => item.Name != name);
}

internal sealed class ResizeBox : DesignKind
{
    protected override bool AppliesTo(Part part) => part.Item is DrawItem { Type: DrawType.Box };

    protected override DesignParams RequestFor(Part part) => new("set") { Property = "width", Value = "61" };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        items.Select(item => item.Name == name ? (DrawItem)item with { X = 61 } : item);
}

internal sealed class DeriveStyle : DesignKind
{
    protected override bool NeedsUnusedName => false;

    protected override bool AppliesTo(Part part) => part.Item is TextItem;

    protected override DesignParams RequestFor(Part part) =>
        new("set") { Property = $"style:{part.Name}:col", Value = "#123456", Answer = "one" };

    protected override IEnumerable<SceneItem> Expect(ImmutableArray<SceneItem> items, string name, ImmutableArray<SceneItem> added) =>
        items.Select(item => item.Name == name ? (TextItem)item with { Colour = 0xFF123456 } : item);
}
