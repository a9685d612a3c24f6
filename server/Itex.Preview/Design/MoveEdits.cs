using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Preview.Messages;
using Itex.Preview.Running;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Turns a drag into source edits, and offers them only if a trial run shows that exactly those components moved.</summary>
internal sealed class MoveEdits(Workspace workspace, Project project, IMediaMetrics metrics)
{
    public MoveResult For(MoveParams request, Scene scene)
    {
        var commands = new Dictionary<string, BoundCommand>();
        foreach (var name in request.Components.Distinct())
        {
            if (CommandThatMakes(name, scene) is not { } command)
            {
                return new([], $"'{name}' is made as the program runs, so no one place in the source gives its position.");
            }

            commands[name] = command;
        }

        var isUpsideDown = scene.Rotation == 180;
        var offset = new Size(request.Dx, request.Dy) * (isUpsideDown ? -1 : 1);
        var edit = ComponentMover.Move(project.Model, commands.Values, offset);
        var refusal = edit.Refusal ?? RefusalAfterTrial(edit, commands, offset);
        return refusal is null ? new([.. SourceEditsOf(edit)]) : new([], refusal);
    }

    private static IEnumerable<SourceEdit> SourceEditsOf(LayoutEdit edit) =>
        from file in edit.Changes
        from change in file
        select new SourceEdit(file.Key.Path, TextRange.Of(file.Key.Text, change.Span), change.NewText ?? "");

    private static string WhyNotMoved(string name, BoundCommand command) =>
        ComponentMover.RunTimeMoveOf(command) is { } place
            ? $"The program moves '{name}' as it runs ({place}), so change that instead."
            : $"The program works out where '{name}' goes as it runs, so it cannot be moved from here.";

    private BoundCommand? CommandThatMakes(string name, Scene scene)
    {
        var source = scene.Pages.SelectMany(page => page.Items).FirstOrDefault(item => item.Name == name)?.Source;
        if (source is null || project.DocumentOf(source.File) is not { } document)
        {
            return null;
        }

        var command = project.Model.CommandAt(document, source.Span.Start);
        return command?.Declaration?.Name == name ? command : null;
    }

    private string? RefusalAfterTrial(LayoutEdit edit, Dictionary<string, BoundCommand> moved, Size offset)
    {
        var after = PositionsIn(ProjectAfter(edit));
        foreach (var (name, before) in PositionsIn(project))
        {
            var command = moved.GetValueOrDefault(name);
            var expected = command is null ? before : before + offset;
            var isAsExpected = after.TryGetValue(name, out var actual) && actual == expected;
            if (!isAsExpected)
            {
                return command is null ? $"That would move '{name}' too, so the source was left as it is." : WhyNotMoved(name, command);
            }
        }

        return null;
    }

    private Project ProjectAfter(LayoutEdit edit)
    {
        var edited = workspace;
        foreach (var file in edit.Changes)
        {
            edited = edited.WithUnsavedText(file.Key.Path, file.Key.Text.WithChanges(file));
        }

        return edited.ProjectsOf(project.Main.Path).First(other => other.Main.Path == project.Main.Path);
    }

    private Dictionary<string, Point> PositionsIn(Project version)
    {
        var simulator = new Simulator(version, new() { Metrics = metrics, UsesPlaceholders = true });
        simulator.Advance(0, LiveProgram.StepsToStart);
        return simulator.RunAheadToEachPage().SelectMany(page => page.Still.Pages[0].Items)
            .DistinctBy(item => item.Name)
            .ToDictionary(item => item.Name, item => item.Position);
    }
}
