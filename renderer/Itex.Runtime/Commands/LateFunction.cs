using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;

namespace Itex.Runtime.Commands;

/// <summary>
/// A function that a branch of IF names before start-up has reached its FUNC. One vendor sample does that, so it runs, with a note.
/// </summary>
internal sealed class LateFunction(string name, Machine machine)
{
    private readonly Lazy<BoundCommand?> definition = new(() => DefinitionOf(machine.Project.Model.Find(name)));
    private Block? body;

    /// <summary>False if the name exists by now, or start-up is not certain to define it.</summary>
    public bool TryRun()
    {
        if (machine.Names.Own(name) is not null || definition.Value is not { } function)
        {
            return false;
        }

        var place = new ProgramLocation(function.Document, function.Syntax.Span);
        machine.Reporter.Note(NoteKind.Doubtful, $"'{name}' is defined later, at {place}. It runs here, but a module may not know it yet.");
        body ??= new Origin(function.Document, machine).BlockOf(function.Syntax.Body);
        machine.Scheduler.Call(new(body, FrameKind.Function, name));
        machine.Observer?.Called(function);
        return true;
    }

    private static BoundCommand? DefinitionOf(Symbol? symbol)
    {
        if (symbol is not { Kinds: EntityKinds.Function, Declarations: [{ Command: var function }] })
        {
            return null;
        }

        var isAlwaysDefined = function is { RunsAtStartUp: true, IsConditional: false, Document.Syntax.HasErrors: false };
        var mayBeDeleted = symbol.Uses.Any(use => use.Command.Is("DEL"));
        return isAlwaysDefined && !mayBeDeleted ? function : null;
    }
}
