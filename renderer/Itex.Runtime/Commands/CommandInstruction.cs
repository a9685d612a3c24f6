using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Commands;

/// <summary>A command, bound to its form and operands when it first runs. It is matched again only after names have come or gone.</summary>
/// <param name="following">The command after it in its block.</param>
internal sealed class CommandInstruction(CommandSyntax syntax, CommandSyntax? following, Origin origin)
    : Instruction(origin.At(syntax.Span))
{
    private readonly NameTable names = origin.Machine.Names;
    private long generation = -1;
    private CommandForm? form;
    private Action? action;

    public CommandSyntax Syntax => syntax;

    public override BoundCommand? Command => field ??= origin.CommandOf(syntax);

    /// <summary>The form that a command takes with the entities that exist now.</summary>
    public static CommandForm? FormOf(CommandSyntax command, Machine machine) =>
        FormMatcher.Match(command, name => KindsOf(name, machine.Names));

    public bool Is(string command) => syntax.Is(command);

    public override void Run()
    {
        if (generation != names.Generation)
        {
            var match = FormOf(syntax, origin.Machine);
            action = action is not null && match == form ? action : Bind(match);
            (form, generation) = (match, names.Generation);
        }

        action!();
    }

    private static EntityKinds KindsOf(string name, NameTable names) => names.Own(name) switch
    {
        Variable { IsPointer: true } pointer when names.Own(pointer.TargetAt(0)) is { } target and not Variable { IsPointer: true } =>
            target.Kinds,
        Variable { IsPointer: true } => EntityKinds.Entity,
        var entity => entity?.Kinds ?? EntityKinds.None,
    };

    private Action Bind(CommandForm? match)
    {
        var machine = origin.Machine;
        if (syntax.Definition is not { } definition || match is null)
        {
            return Unknown.Word("command", syntax.Name, Catalogue.Commands, machine.Project.Config.Known.Commands, machine.Reporter);
        }

        var method = FormMatcher.MethodOf(syntax);
        var mayBeUnlistedForm = match.Evidence == Evidence.Inferred
            || (method is not null && (!method.IsSimulated || syntax.Arguments.Length > match.Slots.Length));
        if (!match.Accepts(syntax.Arguments.Length) && mayBeUnlistedForm)
        {
            return Unknown.Skip($"{definition.Name}{(method is null ? "" : $" \"{method.Name}\"")} with these arguments", machine.Reporter);
        }

        if (!match.Accepts(syntax.Arguments.Length))
        {
            var usage = string.Join(", ", match.Slots.Select(slot => slot.Name + (slot.Repeats ? "…" : "")));
            var given = Wording.Count(syntax.Arguments.Length, "argument");
            var message = $"{definition.Name} cannot take {given}. The nearest form is {definition.Name}({usage}).";
            return () => throw ProgramFaultException.Documented(DocumentedFact.Arguments, message);
        }

        return CommandTable.Find(definition, match)?.Invoke(new(syntax, match, following, origin))
            ?? Unknown.Skip(definition.IsSimulated ? $"This form of {definition.Name}" : definition.Name, machine.Reporter);
    }
}
