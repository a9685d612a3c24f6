using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

internal interface IPendingChange
{
    bool ChangesScreen { get; }

    /// <summary>True if the screen now differs.</summary>
    bool Commit();
}

/// <summary>Holds changes back until the next redraw, which then costs only as much as what changed.</summary>
internal sealed class PendingChanges
{
    public LinkedList<IPendingChange> Commits { get; } = [];

    /// <summary>Whether a redraw now would change the screen.</summary>
    public bool ChangesScreen => Commits.Any(change => change.ChangesScreen);

    /// <summary>True if anything on the screen now differs.</summary>
    public bool Commit()
    {
        var differs = false;
        for (; Commits.First is { } commit; Commits.RemoveFirst())
        {
            differs |= commit.Value.Commit();
        }

        return differs;
    }
}

/// <summary>A value as the program last set it, and as it was at the last redraw.</summary>
internal sealed class DoubleBuffered<T>(T start, PendingChanges pending, Func<bool> isOnScreen) : IPendingChange
{
    private LinkedListNode<IPendingChange>? commit;

    public T Value { get; private set; } = start;

    public T Shown { get; private set; } = start;

    bool IPendingChange.ChangesScreen => Differs && isOnScreen();

    private bool Differs => !EqualityComparer<T>.Default.Equals(Shown, Value);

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
            pending.Commits.AddLast(commit ??= new(this));
        }
    }

    /// <summary>Its owner will never be drawn again, and must not be kept alive by a program that never redraws.</summary>
    public void Abandon() => commit?.List?.Remove(commit);

    bool IPendingChange.Commit()
    {
        var differs = Differs;
        Shown = Value;
        return differs && isOnScreen();
    }
}
