using Itex.Runtime.Coverage;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime;

public sealed record SimulatorOptions
{
    /// <summary>From whoever will draw the scenes. Without it, every character is half as wide as it is high.</summary>
    public IMediaMetrics? Metrics { get; init; }

    /// <summary>An image that is missing or cannot be loaded is a placeholder and a note, not a run-time error.</summary>
    public bool UsesPlaceholders { get; init; }

    /// <summary>What the real-time clock reads at virtual time 0.</summary>
    public DateTime Clock { get; init; } = new(2000, 1, 1);

    /// <summary>Watches each instruction, and may pause the run before one.</summary>
    public RunObserver? Observer { get; init; }

    /// <summary>The same options, for a run that adds what it reaches to the counts. They must be for the project that is run.</summary>
    public SimulatorOptions WithCoverage(CoverageCounts counts) => this with { Observer = new CoverageRecorder(counts) };
}
