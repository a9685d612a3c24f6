namespace Itex.Runtime.Debugging;

/// <summary>The positions of the latest commands, with no gap between them, so that a step back need not search for its goal.</summary>
internal sealed class RecentCommands
{
    private const int Kept = 4096;

    private readonly List<long> positions = [];

    public void Add(long position)
    {
        if (positions.Count > 0 && positions[^1] >= position)
        {
            ForgetFrom(position);
        }
        else if (positions.Count == 2 * Kept)
        {
            positions.RemoveRange(0, Kept);
        }

        positions.Add(position);
    }

    /// <summary>Null if none is known.</summary>
    public long? LastBefore(long position) => CountBefore(position) is > 0 and var count ? positions[count - 1] : null;

    public void ForgetFrom(long position)
    {
        var count = CountBefore(position);
        positions.RemoveRange(count, positions.Count - count);
    }

    private int CountBefore(long position) => positions.FindLastIndex(known => known < position) + 1;
}
