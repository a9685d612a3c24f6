using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Adds an INC of the file that a loose project starts from, to each of the nearest main files.</summary>
internal static class IncludeFile
{
    public static IEnumerable<SourceAction> For(Caret caret)
    {
        var loose = caret.Project;
        var what = caret.Document == loose.Main ? "this file" : loose.Main.Path.Name;
        foreach (var project in caret.Workspace.ProjectsOf(loose.CardFolder))
        {
            var name = loose.Main.Path.RelativeTo(project.CardFolder);
            var canBeNamed = !name.AsSpan().ContainsAny("\"?\\\r\n") && project.Resolve(name).Path == loose.Main.Path;
            if (canBeNamed && project.Main.Problem is null && !loose.Contains(project.Main.Path))
            {
                var change = Insert($"INC(\"SDHC/{name}\");", project, loose.Model);
                yield return new($"Include {what} in {project.Main.Path.Name}", ActionKinds.QuickFix, project.Main, [change]);
            }
        }
    }

    // As late as can be, so that what the file needs is defined: before start-up uses its names, and before the program starts to run.
    private static TextChange Insert(string line, Project project, SemanticModel included)
    {
        var model = project.Model;
        var lastNeeded = included.References
            .Where(reference => reference is { Symbol: null, Command.RunsAtStartUp: true })
            .Select(reference => model.Find(reference.Name)?.Declaration.Command.Order ?? -1)
            .DefaultIfEmpty(-1)
            .Max();
        var deadline = model.Commands.FirstOrDefault(command =>
            command.RunsAtStartUp && (UsesNameFrom(included, command) || (command.Order > lastNeeded && StartsProgram(command))));
        if (deadline is not null)
        {
            return DefinitionPlace.Before(OutermostOf(deadline)).Insert([line]);
        }

        var text = project.Main.Text;
        var end = text.ToString().TrimEnd('\u001A').Length;
        var lineEnd = text.LineBreakAt(end);
        return new(new(end, 0), (text.StartsLine(end) ? "" : lineEnd) + line + lineEnd);
    }

    private static bool UsesNameFrom(SemanticModel included, BoundCommand command) =>
        command.References.Any(reference => reference.Symbol is null && included.Find(reference.Name) is not null);

    private static bool StartsProgram(BoundCommand command) =>
        command.Page is null && (command.Is("SHOW") || command.Is("RUN") || command.Is("LOOP"));

    /// <summary>The command at the top level of the main file that leads to this one.</summary>
    private static BoundCommand OutermostOf(BoundCommand command) => command.Parent is { } parent ? OutermostOf(parent) : command;
}
