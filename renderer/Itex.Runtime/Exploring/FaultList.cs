using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>The faults of a search, each with its shortest steps. A stop counts only once a scenario has led to it again.</summary>
internal sealed class FaultList(TrialSetup firstSetup)
{
    // Later runs may come to a fault by another way, which shortens to fewer steps.
    private static readonly int[] FindingsToShorten = [1, 4, 16];

    private readonly Dictionary<string, FoundFault> faults = [];
    private readonly Dictionary<string, int> findings = [];

    /// <summary>For the next trials.</summary>
    public TrialSetup Setup { get; private set; } = firstSetup;

    public int Count => faults.Count;

    public ImmutableArray<FoundFault> All =>
    [
        .. faults.Values
            .OrderBy(fault => fault.Steps.Length)
            .DistinctBy(fault => (fault.Error.Location, fault.Error.Location is null ? fault.Error.Message : ""))
            .OrderBy(fault => fault.Error.Location?.File.Value, StringComparer.Ordinal)
            .ThenBy(fault => fault.Error.Location?.Span.Start),
    ];

    public void Add(RunStop stop, ImmutableArray<ScenarioStep> steps)
    {
        var place = stop.Place;
        if (!faults.ContainsKey(place) && !AddFirst(stop, steps))
        {
            return;
        }

        findings[place] = findings.GetValueOrDefault(place) + 1;
        var fewest = faults[place].Steps.Length;
        var isDue = findings[place] == 1 || (fewest > 1 && FindingsToShorten.Contains(findings[place]));
        if (isDue || steps.Length < fewest)
        {
            Shorten(stop, steps);
        }
    }

    private static int SizeOf(ImmutableArray<ScenarioStep> steps) => steps.Sum(step => ScenarioWriter.Write(step).Length);

    private bool AddFirst(RunStop stop, ImmutableArray<ScenarioStep> steps)
    {
        var isKnownToEnd = stop.IsSuspected && Setup.EndingPlaces.Contains(stop.Place);
        if (isKnownToEnd || faults.Count >= ExploreLimits.Faults)
        {
            return false;
        }

        var isFault = Keep(stop, steps, Setup.Cancellation);
        Setup = Setup with { EndingPlaces = isFault ? Setup.EndingPlaces.Remove(stop.Place) : Setup.EndingPlaces.Add(stop.Place) };
        return isFault;
    }

    private void Shorten(RunStop stop, ImmutableArray<ScenarioStep> steps)
    {
        var shortener = new StepShortener(Setup, stop.Place, steps);
        Action[] stages = [shortener.MakeFewer, shortener.MakeSmaller];
        foreach (var stage in stages)
        {
            try
            {
                stage();
            }
            finally
            {
                // Also on Ctrl-C. A smaller number may make endless work merely long, so each stage is checked by itself.
                KeepIfBetter(stop, shortener.Steps, isFirstFinding: findings[stop.Place] == 1);
            }
        }
    }

    private void KeepIfBetter(RunStop stop, ImmutableArray<ScenarioStep> steps, bool isFirstFinding)
    {
        var best = faults[stop.Place].Steps;
        var isSmaller = steps.Length < best.Length || (steps.Length == best.Length && SizeOf(steps) < SizeOf(best));
        if (isSmaller || (isFirstFinding && !steps.SequenceEqual(best)))
        {
            Keep(stop, steps, CancellationToken.None);
        }
    }

    /// <summary>False if the steps do not stop the program in that way when they are played as a test.</summary>
    private bool Keep(RunStop stop, ImmutableArray<ScenarioStep> steps, CancellationToken cancellation)
    {
        var simulator = new Simulator(Setup.Project, Setup.Options);
        var failures = new ScenarioPlayer(simulator, Setup.Project.Main, (_, _) => null).Play(new(steps), cancellation);
        if (failures.Length != 1 || simulator.Error is not { } error || (stop.IsSuspected && !simulator.Machine.Meter.IsStuck))
        {
            return false;
        }

        faults[stop.Place] = new(error, steps);
        return true;
    }
}
