using System.Runtime.InteropServices;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Coverage;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Exploring;

/// <summary>Notes, step by step, how near one run comes to each goal.</summary>
internal sealed class GoalRecorder(CoverageCounts counts) : CoverageRecorder(counts)
{
    private const int LongestText = 256;

    // Each whole number up to this one is a goal of its own. Above it, only each doubling is.
    private const int LastSmallNumber = 12;

    private readonly Dictionary<Goal, Approach> nearest = [];
    private readonly Dictionary<Goal, Nearness> inThisStep = [];
    private BoundCommand? command;

    /// <summary>Raised when the program has shown a page.</summary>
    public event Action? ShowedPage;

    public IReadOnlyCollection<Approach> Approaches => nearest.Values;

    public override void Compared(BinarySyntax test, Value left, Value right)
    {
        if (command is null || left.Size > LongestText || right.Size > LongestText)
        {
            return;
        }

        var equal = new Goal(GoalKind.Equal, command.Order, test.OperatorToken.Start);
        if (!left.IsNumber && !right.IsNumber)
        {
            Note(equal, new(DistanceBetween(left.ToBuffer(), right.ToBuffer()), left, right));
            return;
        }

        var excess = left.ToDouble() - right.ToDouble();
        Note(equal, new(Math.Abs(excess), left, right));
        Note(equal with { Kind = GoalKind.Less }, new(excess < 0 ? 0 : excess + 1, left, right));
        Note(equal with { Kind = GoalKind.Greater }, new(excess > 0 ? 0 : 1 - excess, left, right));
    }

    public override void Indexed(int written, long index, int size)
    {
        if (command is not null)
        {
            Note(new(GoalKind.IndexAbove, command.Order, written), new(Math.Max(0, size - (double)index), Value.Of(index), Value.Of(size)));
            Note(new(GoalKind.IndexBelow, command.Order, written), new(Math.Max(0, index + 1.0), Value.Of(index), Value.Of(-1)));
        }
    }

    public override void Divided(Value divisor)
    {
        if (command is not null)
        {
            var number = divisor.ToNumber();
            Note(new(GoalKind.ZeroDivisor, command.Order), new(Math.Abs(number.ToDouble()), number, Value.Of(0)));
        }
    }

    public void Pressed(string key) => Note(new(GoalKind.Key, 0, Name: key), default);

    /// <summary>A new value of a variable may lead somewhere, although no comparison has seen it yet.</summary>
    public void Holds(Variable variable)
    {
        var value = variable.ElementAt(0);
        var goal = variable switch
        {
            { IsPointer: true } => new Goal(GoalKind.Value, 0, Name: $"{variable.Name}>{variable.TargetAt(0)}"),
            _ when value.IsNumber => new(GoalKind.Value, RangeOf(value.ToDouble()), Name: variable.Name),
            _ => new(GoalKind.Value, RangeOf(value.Size), Name: variable.Name),
        };
        Note(goal, default);
    }

    /// <param name="hasStopped">The step stopped the program, so no later run can build on it.</param>
    public void EndStep(int steps, long work, bool hasStopped)
    {
        foreach (var (goal, nearness) in inThisStep)
        {
            var isOfUse = !hasStopped || (goal.IsFault && nearness.IsMet);
            if (isOfUse)
            {
                ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(nearest, goal, out var isKnown);
                if (!isKnown || nearness.Distance < best.Nearness.Distance)
                {
                    best = new(goal, nearness, steps, work);
                }
            }
        }

        inThisStep.Clear();
    }

    internal override bool Reached(Instruction instruction, Activity activity)
    {
        command = instruction.Location is null ? null : instruction.Command ?? command;
        return base.Reached(instruction, activity);
    }

    internal override void Branched(BoundCommand command, bool holds)
    {
        base.Branched(command, holds);
        NotePoint(Counts.Map.IndexOfBranch(command, holds));
    }

    internal override void Called(BoundCommand definition)
    {
        base.Called(definition);
        NotePoint(Counts.Map.IndexOfDefined(definition));
    }

    internal override void Showed(BoundCommand definition)
    {
        base.Showed(definition);
        NotePoint(Counts.Map.IndexOfDefined(definition));
        ShowedPage?.Invoke();
    }

    private static int RangeOf(double number)
    {
        if (!double.IsFinite(number))
        {
            return int.MaxValue;
        }

        var size = Math.Ceiling(Math.Abs(number));
        var range = size <= LastSmallNumber ? (int)size : LastSmallNumber + Math.ILogB(size);
        return number < 0 ? -range : range;
    }

    // One for each character that is wrong, missing or too many.
    private static double DistanceBetween(string left, string right)
    {
        var shared = Math.Min(left.Length, right.Length);
        var distance = Math.Max(left.Length, right.Length);
        for (var i = 0; i < shared; i++)
        {
            distance -= left[i] == right[i] ? 1 : 0;
        }

        return distance;
    }

    private void NotePoint(int index) => Note(new(GoalKind.Point, index), default);

    private void Note(in Goal goal, in Nearness nearness)
    {
        if (!double.IsFinite(nearness.Distance))
        {
            return;
        }

        ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(inThisStep, goal, out var isKnown);
        if (!isKnown || nearness.Distance < best.Distance)
        {
            best = nearness;
        }
    }
}
