using Itex.Runtime.Data;

namespace Itex.Runtime.Exploring;

internal enum GoalKind
{
    /// <summary>A function, a page or a branch of an IF is reached.</summary>
    Point,

    /// <summary>A key is pressed.</summary>
    Key,

    /// <summary>A variable comes to a value, or to a range of values.</summary>
    Value,

    /// <summary>The left side of a comparison is below the right.</summary>
    Less,
    Equal,
    Greater,

    /// <summary>An index is past the end of its array.</summary>
    IndexAbove,
    IndexBelow,
    ZeroDivisor,
}

/// <summary>Something that the search tries to make happen.</summary>
/// <param name="Number">The order of a command, the index of a point of coverage, or a range of values.</param>
/// <param name="Position">Tells apart the comparisons or indices of one command.</param>
/// <param name="Name">Of a key or a variable.</param>
internal readonly record struct Goal(GoalKind Kind, int Number, int Position = 0, string? Name = null)
{
    /// <summary>Meeting it is a run-time error.</summary>
    public bool IsFault => Kind is GoalKind.IndexAbove or GoalKind.IndexBelow or GoalKind.ZeroDivisor;

    /// <summary>A run can come nearer to it without meeting it.</summary>
    public bool HasDistance => Kind >= GoalKind.Less;
}

/// <summary>How near a run came to a goal.</summary>
/// <param name="Distance">0 if it met the goal.</param>
/// <param name="Left">With <paramref name="Right"/>, the two values that would have to come together.</param>
internal readonly record struct Nearness(double Distance, Value Left = default, Value Right = default)
{
    public bool IsMet => Distance == 0;
}

/// <summary>The nearest that one run came to a goal, and how far into the run that was.</summary>
/// <param name="Steps">How many steps had been taken.</param>
/// <param name="Work">What those steps cost, in the units of a step budget.</param>
internal readonly record struct Approach(Goal Goal, Nearness Nearness, int Steps, long Work);
