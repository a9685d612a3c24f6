namespace Itex.Runtime.Coverage;

/// <summary>How often each point of a map was reached, in one run or in several. Use it from one thread at a time.</summary>
public sealed class CoverageCounts(CoverageMap map)
{
    private readonly long[] hits = new long[map.Points.Length];

    public CoverageMap Map { get; } = map;

    /// <summary>In the order of <see cref="CoverageMap.Points"/>.</summary>
    public ReadOnlySpan<long> Hits => hits;

    /// <summary>Adds the counts of other runs on the same map.</summary>
    public void Add(CoverageCounts other)
    {
        if (other.Map != Map)
        {
            throw new ArgumentException("The counts are for another map.", nameof(other));
        }

        for (var i = 0; i < hits.Length; i++)
        {
            hits[i] += other.hits[i];
        }
    }

    public void Clear() => Array.Clear(hits);

    internal void Hit(int index) => hits[index]++;
}
