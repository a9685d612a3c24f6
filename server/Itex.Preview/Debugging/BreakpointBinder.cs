using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Debugging;

namespace Itex.Preview.Debugging;

/// <param name="Breakpoint">Null if it will never stop.</param>
internal sealed record BoundBreakpoint(BreakpointState State, Breakpoint? Breakpoint = null);

/// <summary>Finds what the user's breakpoints stand for in one version of a project, or says why they stand for nothing.</summary>
internal sealed class BreakpointBinder(Project project)
{
    private readonly Dictionary<SourceDocument, CommandFinder> finders = [];

    public Project Project => project;

    /// <param name="edited">The file as the editor had it when the breakpoint was set.</param>
    public BoundBreakpoint Bind(int id, LineBreakpoint wanted, SourceDocument edited)
    {
        if (project.DocumentOf(edited.Path) is not { } document)
        {
            return Refuse(id, $"{edited.Path.Name} is not part of the program that starts from {project.Main.Path.Name}.");
        }

        var finder = finders.GetValueOrDefault(document) ?? (finders[document] = new(document));
        var commands = finder.At(finder.LineFor(edited.Text, wanted.Line), wanted.Column);
        return commands.IsEmpty
            ? Refuse(id, "There is no command on this line. Put the breakpoint on a line that has one.")
            : Accept(id, wanted.Options, Location.Of(document, commands[0].Span), commands);
    }

    public BoundBreakpoint Bind(int id, FunctionBreakpoint wanted)
    {
        var name = wanted.Name.Trim();
        var definitions = project.Model.Find(name)?.Declarations.Select(declaration => declaration.Command) ?? [];
        var functions = definitions.Where(command => command.Is("FUNC")).ToList();
        if (functions.Count == 0)
        {
            return Refuse(id, $"The program has no function {Wording.Quote(name)}.");
        }

        functions.RemoveAll(function => CommandFinder.FirstIn(function.Syntax.Body) is null);
        if (functions.Count == 0)
        {
            return Refuse(id, $"The function '{name}' has no command to stop at.");
        }

        ImmutableArray<CommandSyntax> commands = [.. functions.Select(function => CommandFinder.FirstIn(function.Syntax.Body)!).Distinct()];
        return Accept(id, wanted.Options, Location.Of(functions[0].Document, commands[0].Span), commands);
    }

    public BoundBreakpoint Bind(int id, DataBreakpoint wanted)
    {
        var part = VariablePart.Parse(wanted.DataId);
        var isVariable = part is not null && (project.Model.Find(part.Name)?.Is(EntityKinds.Variable) ?? MayBeDefinedUnseen());
        return isVariable
            ? Accept(id, wanted.Options, location: null, commands: [], part)
            : Refuse(id, $"The program has no variable {Wording.Quote(wanted.DataId)}.");
    }

    private static BoundBreakpoint Refuse(int id, string problem) => new(new(id, problem, Location: null));

    private bool MayBeDefinedUnseen() => project.Model.Unknowns is var unknowns
        && (unknowns.IsIncomplete || unknowns.RunsUnseenCommands || unknowns.CreatesThroughPointer);

    private BoundBreakpoint Accept(
        int id, BreakpointOptions? options, Location? location, ImmutableArray<CommandSyntax> commands, VariablePart? variable = null)
    {
        BreakpointRule rule;
        try
        {
            rule = BreakpointRule.Parse(options?.Condition, options?.HitCount, options?.LogMessage);
        }
        catch (SimulatorException mistake)
        {
            return new(new(id, mistake.Message, location));
        }

        if (rule.OwnNames.FirstOrDefault(name => project.Model.Find(name) is null) is { } unknown && !MayBeDefinedUnseen())
        {
            return new(new(id, $"The condition uses '{unknown}', which the program does not define.", location));
        }

        return new(new(id, Problem: null, location), new(id, rule) { Commands = commands, Variable = variable });
    }
}
