using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Places;

/// <summary>One argument of a command that may be unfinished, so that more arguments may follow than the text has.</summary>
internal sealed record ArgumentPlace(SemanticModel Model, BoundCommand Command, int Index) : Place
{
    public ExpressionSyntax? Argument => Arguments.ElementAtOrDefault(Index);

    public ImmutableArray<CommandForm> Forms => FormMatcher.FormsOf(Command.Syntax);

    /// <summary>The form that suits the arguments so far. Of equals, the first that they complete.</summary>
    public CommandForm? BestForm => Forms.MaxBy(form => (SlotIn(form, Index) is not null, Score(form, except: -1), Completes(form)));

    private ImmutableArray<ExpressionSyntax> Arguments => Command.Syntax.Arguments;

    private int Count => Math.Max(Arguments.Length, Index + 1);

    public static ArgumentPlace In(SemanticModel model, BoundCommand command, int position)
    {
        var holding = command.Syntax.Arguments.TakeWhile(argument => argument.Span.Start <= position).Count() - 1;
        return new(model, command, Math.Max(holding, command.Syntax.Commas.Count(comma => comma < position)));
    }

    /// <summary>What may stand here: this slot of each form that suits the other arguments best.</summary>
    public List<Slot> PossibleSlots()
    {
        var best = Forms
            .Where(form => SlotIn(form, Index) is not null)
            .GroupBy(form => Score(form, except: Index))
            .MaxBy(group => group.Key);
        return
        [
            .. (best?.AsEnumerable() ?? [])
                .SelectMany(form => new[] { SlotIn(form, Index), form.SlotAt(Index, Count) })
                .OfType<Slot>()
                .Distinct()
        ];
    }

    public Slot? SlotIn(CommandForm form, int index)
    {
        // CALC's method is always last, but its last argument so far need not be the method.
        var isLast = index == Count - 1;
        if (form.Slots is [.., { Shape: ArgumentShape.Method } method] && isLast && index > 0)
        {
            return Arguments.ElementAtOrDefault(index) is StringSyntax ? method : form.SlotAt(index, Count + 1);
        }

        return form.SlotAt(index, Count);
    }

    private bool Completes(CommandForm form) => Argument is not (null or MissingSyntax) && form.Accepts(Count);

    private int Score(CommandForm form, int except) => Enumerable.Range(0, Arguments.Length)
        .Where(index => index != except)
        .Sum(index => SlotIn(form, index) is { } slot ? FormMatcher.Score(slot, Arguments[index], KindsOf) : -10);

    // The name that this very command defines is no sign that the command updates something.
    private EntityKinds KindsOf(string name) =>
        Model.Find(name)?.Declaration.Command == Command ? EntityKinds.None : Model.KindsOf(name);
}
