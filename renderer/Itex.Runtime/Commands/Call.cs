using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>A command with its form, as a binder sees it: arguments by the name of their slot.</summary>
internal sealed record Call(CommandSyntax Syntax, CommandForm Form, CommandSyntax? Following, Origin Origin)
{
    public Machine Machine => Origin.Machine;

    public ImmutableArray<ExpressionSyntax> Arguments => Syntax.Arguments;

    /// <summary>Null in text that is not in the project's source files.</summary>
    public BoundCommand? Command => Origin.CommandOf(Syntax);

    public Block Body => Origin.BlockOf(Syntax.Body);

    public Slot SlotAt(int index) => Form.SlotAt(index, Arguments.Length)!;

    public Operand At(int index)
    {
        var operand = Operand.Of(Arguments[index], SlotAt(index).Kinds, Machine.Operands);
        if (operand is NameOperand name)
        {
            name.MayTakeOtherKinds = Form.Evidence == Evidence.Inferred || SlotAt(index).Evidence == Evidence.Inferred;
        }

        return operand;
    }

    public Operand[] From(int first) => [.. Enumerable.Range(first, Arguments.Length - first).Select(At)];

    /// <summary>Null for an optional argument that is left off.</summary>
    public Operand? Find(string slot) => IndexOf(slot) is >= 0 and var index ? At(index) : null;

    public Operand Get(string slot) => At(IndexOf(slot));

    /// <summary>A path keeps its escapes as written, since a colour in its options is a hex number.</summary>
    public Operand PathAt(int index) => Arguments[index] is StringSyntax path ? Operand.Of(Value.Of(path.Raw)) : At(index);

    /// <summary>The name that the command defines. A pointer there stands for the name that it is aimed at.</summary>
    public Func<string> NewName()
    {
        var written = Operand.Of(Arguments[0], EntityKinds.Variable, Machine.Operands) as NameOperand
            ?? throw ProgramFaultException.Documented(DocumentedFact.Arguments, $"{Syntax.Definition!.Name} needs a name first.");
        return () =>
        {
            var isPointer = Machine.Names.Own(written.Name) is Variable { IsPointer: true };
            return Valid(isPointer && written.Unfollowed() is { Entity: Variable pointer } place
                ? pointer.TargetAt(place.Offset)
                : written.Word ?? throw new NotSimulatedException("Defining a name with a dot"));
        };
    }

    /// <summary>One instruction for each argument, so that each runs to its end before the next is looked at.</summary>
    public Action Each(Func<int, Action> bind)
    {
        if (Arguments.Length == 1)
        {
            return bind(0);
        }

        var steps = new Block(
            () => Enumerable.Range(0, Arguments.Length).Select(i => Instruction.Of(Origin.At(Arguments[i].Span), bind(i))));
        return () => Machine.Scheduler.Call(new(steps, FrameKind.Inline));
    }

    private static string Valid(string name) => name is [var first, ..] && (char.IsLetter(first) || first == '_')
        ? name
        : throw ProgramFaultException.Documented(
            DocumentedFact.Names, $"{Wording.Quote(name)} cannot be a name: a name starts with a letter or '_'.");

    private int IndexOf(string slot)
    {
        for (var i = 0; i < Arguments.Length; i++)
        {
            if (SlotAt(i).Name == slot)
            {
                return i;
            }
        }

        return -1;
    }
}
