using System.Drawing;
using Itex.Editor.Layout;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview;

/// <summary>Turns a drag into source edits, and offers them only if a trial run shows that exactly those components moved.</summary>
internal static class Mover
{
    public static MoveResult Move(Snapshot snapshot, Project project, Scene scene, IMediaMetrics metrics, MoveParams request)
    {
        var commands = new Dictionary<string, BoundCommand>();
        foreach (var name in request.Components.Distinct())
        {
            var source = scene.Pages.SelectMany(page => page.Items).FirstOrDefault(item => item.Name == name)?.Source;
            var command = source is not null && project.DocumentOf(source.File) is { } document
                ? project.Model.CommandAt(document, source.Span.Start) : null;
            if (command?.Declaration?.Name != name)
            {
                return new([], $"'{name}' is made as the program runs, so no one place in the source gives its position.");
            }

            commands[name] = command;
        }

        var offset = new Size(request.Dx, request.Dy) * (scene.Rotation == 180 ? -1 : 1);
        var edit = ComponentMover.Move(project.Model, commands.Values, offset);
        if ((edit.Refusal ?? Check(snapshot.Workspace, project, edit, commands, offset, metrics)) is { } refusal)
        {
            return new([], refusal);
        }

        return new([.. edit.Changes.SelectMany(file => file.Select(change =>
            new SourceEdit(snapshot.UriOf(file.Key.Path), file.Key.Text.ToRange(change.Span), change.NewText ?? "")))]);
    }

    private static string? Check(
        Workspace workspace, Project project, LayoutEdit edit, Dictionary<string, BoundCommand> moved, Size offset, IMediaMetrics metrics)
    {
        var edited = edit.Changes.Aggregate(workspace, (all, file) => all.WithUnsavedText(file.Key.Path, file.Key.Text.WithChanges(file)));
        var after = PositionsIn(edited.ProjectsOf(project.Main.Path).First(other => other.Main.Path == project.Main.Path), metrics);
        foreach (var (name, position) in PositionsIn(project, metrics))
        {
            var isMoved = moved.TryGetValue(name, out var command);
            if (after.TryGetValue(name, out var now) && now == position + (isMoved ? offset : Size.Empty))
            {
                continue;
            }

            return command is null ? $"That would move '{name}' too, so the source was left as it is."
                : ComponentMover.RunTimeMoveOf(command) is { } place
                    ? $"The program moves '{name}' as it runs ({place}), so change that instead."
                : $"The program works out where '{name}' goes as it runs, so it cannot be moved from here.";
        }

        return null;
    }

    private static Dictionary<string, Point> PositionsIn(Project project, IMediaMetrics metrics)
    {
        var simulator = new Simulator(project, new() { Metrics = metrics, UsesPlaceholders = true });
        simulator.Advance(0, LiveProgram.StepsToStart);
        return simulator.RunAheadToEachPage().SelectMany(page => page.Still.Pages[0].Items)
            .DistinctBy(item => item.Name)
            .ToDictionary(item => item.Name, item => item.Position);
    }
}
