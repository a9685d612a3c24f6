using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Exploring;

/// <summary>How to search. It ends at <see cref="Time"/> or <see cref="Runs"/>, whichever is first.</summary>
public sealed record ExploreOptions
{
    /// <summary>Real time. Null for no limit.</summary>
    public TimeSpan? Time { get; init; }

    public long Runs { get; init; } = long.MaxValue;

    /// <summary>The same seed and number of runs give the same result, on any number of threads.</summary>
    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The search starts from their inputs too, but for those that cannot come from outside.</summary>
    public ImmutableArray<Scenario> Scenarios { get; init; } = [];

    /// <summary>As in <see cref="SimulatorOptions.Metrics"/>. Several threads use it at once.</summary>
    public IMediaMetrics? Metrics { get; init; }

    /// <summary>Gives plain random input and learns nothing from it, which is what the benchmark compares the search with.</summary>
    public bool IsPlainRandom { get; init; }

    /// <summary>Told after each run, on the thread that called the explorer.</summary>
    public Action<ExploreProgress>? Progress { get; init; }
}

/// <param name="Share">How much of the search is done, from 0 to 1.</param>
/// <param name="Commands">How many of the program's commands have run.</param>
public readonly record struct ExploreProgress(double Share, long Runs, int Commands, int TotalCommands, int Faults);
