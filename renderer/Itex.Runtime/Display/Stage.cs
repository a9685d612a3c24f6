namespace Itex.Runtime.Display;

/// <summary>Holds changes back until the next redraw, which then costs only as much as what changed.</summary>
internal sealed class Stage
{
    private readonly List<Func<bool>> commits = [];

    public int Pending => commits.Count;

    public void Add(Func<bool> commit) => commits.Add(commit);

    /// <summary>True if anything on the screen now differs.</summary>
    public bool Commit()
    {
        var differs = false;
        foreach (var commit in commits)
        {
            differs |= commit();
        }

        commits.Clear();
        return differs;
    }
}

/// <summary>A value as the program last set it, and as it was at the last redraw.</summary>
internal sealed class Staged<T>(T start, Stage stage, Func<bool> isOnScreen)
{
    private Func<bool>? commit;
    private bool isPending;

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
        else if (!isPending)
        {
            isPending = true;
            stage.Add(commit ??= Commit);
        }
    }

    private bool Commit()
    {
        var differs = !EqualityComparer<T>.Default.Equals(Shown, Value);
        (Shown, isPending) = (Value, false);
        return differs && isOnScreen();
    }
}
