using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Commands;

/// <summary>A command, bound to its form and operands when it first runs. It is matched again only after names have come or gone.</summary>
/// <param name="following">The command after it in its block.</param>
internal sealed class CommandInstruction(CommandSyntax syntax, CommandSyntax? following, Origin origin) : Instruction(origin.At(syntax.Span))
{
    private readonly Entities.NameTable names = origin.Machine.Names;
    private long generation = -1;
    private CommandForm? form;
    private Action? action;

    /// <summary>The form that a command takes with the entities that exist now.</summary>
    public static CommandForm? FormOf(CommandSyntax command, Machine machine) => FormMatcher.Match(command, name => machine.Names.Own(name) switch
    {
        Variable { IsPointer: true, Dimensions: [] } pointer => machine.Names.Own(pointer.TargetAt(0)) is { } target and not Variable { IsPointer: true }
            ? target.Kinds
            : EntityKinds.Entity,
        var entity => entity?.Kinds ?? EntityKinds.None,
    });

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

    private Action Bind(CommandForm? match)
    {
        var machine = origin.Machine;
        if (syntax.Definition is not { } definition || match is null)
        {
            return Unknown.Word("command", syntax.Name, Catalogue.Commands.Spellings, machine.Bench.Project.Config.Known.Commands, machine);
        }

        if (!match.Accepts(syntax.Arguments.Length))
        {
            var usage = string.Join(", ", match.Slots.Select(slot => slot.Name + (slot.Repeats ? "…" : "")));
            var message = $"{definition.Name} cannot take {syntax.Arguments.Length} argument{(syntax.Arguments.Length == 1 ? "" : "s")}. The nearest form is {definition.Name}({usage}).";
            return () => throw new ProgramFaultException(message);
        }

        return CommandTable.Find(definition, match)?.Invoke(new(syntax, match, following, origin))
            ?? Unknown.Skip(definition.IsSimulated ? $"This form of {definition.Name}" : definition.Name, machine);
    }
}

/// <summary>What to do about a word that the catalogue lacks, or that is not simulated.</summary>
internal static class Unknown
{
    /// <summary>A near miss of a documented word is a mistake; any other may be a word of later firmware.</summary>
    public static Action Word(string kind, string word, IEnumerable<string> spellings, IReadOnlySet<string> known, Machine machine) =>
        !known.Contains(word) && NearMiss.Find(word, spellings) is { } meant
            ? () => throw new ProgramFaultException($"{Wording.Quote(word)} is not a {kind}. Did you mean '{meant}'?")
            : Skip($"The {kind} {Wording.Quote(word)}, which is not in the catalogue,", machine);

    /// <summary>Notes the skip without an exception, since it may be in a busy loop.</summary>
    public static Action Skip(string what, Machine machine)
    {
        var isNoted = false;
        return () =>
        {
            if (!isNoted)
            {
                isNoted = true;
                machine.Note(NoteKind.Skipped, NotSimulatedException.Sentence(what));
            }
        };
    }
}
