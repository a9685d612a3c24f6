using Itex.Runtime.Coverage;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>A run-time error, and the steps that lead to it. They have been played again, as <c>itex test</c> plays them.</summary>
/// <param name="Steps">Empty if the program stops at start-up.</param>
public sealed record FoundFault(RunTimeError Error, ImmutableArray<ScenarioStep> Steps)
{
    /// <summary>The steps as sentences.</summary>
    public ImmutableArray<string> Sentences => StepWording.Of(Steps);

    /// <summary>A test that fails for as long as the steps stop the program.</summary>
    public Scenario Scenario => new(Steps.IsEmpty ? [new WaitStep(0)] : Steps);
}

public enum PartKind
{
    Page,
    Key,
    Function,
}

/// <param name="Location">Its name, where it is defined.</param>
public sealed record ProgramPart(PartKind Kind, string Name, ProgramLocation Location);

/// <param name="Faults">One for each place, in order of file and position.</param>
/// <param name="Coverage">The sum of all the runs.</param>
public sealed record ExploreResult(long Runs, ImmutableArray<FoundFault> Faults, CoverageCounts Coverage)
{
    /// <summary>How many of the program's commands have run.</summary>
    public int Commands { get; init; }

    public int TotalCommands { get; init; }

    /// <summary>What no run reached. There may still be a way to it.</summary>
    public ImmutableArray<ProgramPart> NotReached { get; init; } = [];

    /// <summary>The pages that runs entered, and left only by a power cycle. There may still be a way out.</summary>
    public ImmutableArray<ProgramPart> NeverLeft { get; init; } = [];

    public bool StopsAtStartUp => Faults is [{ Steps.IsEmpty: true }];
}
