using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

/// <summary>Holds changes back until the next redraw, which then costs only as much as what changed.</summary>
internal sealed class PendingChanges
{
    public LinkedList<Func<bool>> Commits { get; } = [];

    /// <summary>True if anything on the screen now differs.</summary>
    public bool Commit()
    {
        var differs = false;
        for (; Commits.First is { } commit; Commits.RemoveFirst())
        {
            differs |= commit.Value();
        }

        return differs;
    }
}

/// <summary>A value as the program last set it, and as it was at the last redraw.</summary>
internal sealed class DoubleBuffered<T>(T start, PendingChanges pending, Func<bool> isOnScreen)
{
    private LinkedListNode<Func<bool>>? commit;

    public T Value { get; private set; } = start;

    public T Shown { get; private set; } = start;

    /// <param name="isUnseen">Nothing that has been drawn depends on it, so there is nothing to hold back.</param>
    public void Set(T value, bool isUnseen = false)
    {
        Value = value;
        if (isUnseen)
        {
            Shown = value;
        }
        else if (commit?.List is null)
        {
            pending.Commits.AddLast(commit ??= new(Commit));
        }
    }

    /// <summary>Its owner will never be drawn again, and must not be kept alive by a program that never redraws.</summary>
    public void Abandon() => commit?.List?.Remove(commit);

    private bool Commit()
    {
        var differs = !EqualityComparer<T>.Default.Equals(Shown, Value);
        Shown = Value;
        return differs && isOnScreen();
    }
}
