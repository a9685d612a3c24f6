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

    public void Add(RunStop stop, IReadOnlyList<ScenarioStep> steps)
    {
        var place = stop.Place;
        if (!faults.ContainsKey(place))
        {
            var isExplained = stop.IsSuspected && Setup.EndingPlaces.Contains(place);
            if (isExplained || faults.Count >= ExploreLimits.Faults)
            {
                return;
            }

            if (!Keep(place, [.. steps]))
            {
                Setup = Setup with { EndingPlaces = Setup.EndingPlaces.Add(place) };
                return;
            }

            Setup = Setup with { EndingPlaces = Setup.EndingPlaces.Remove(place) };
        }

        findings[place] = findings.GetValueOrDefault(place) + 1;
        var fewest = faults[place].Steps.Length;
        var isDue = findings[place] == 1 || (fewest > 1 && FindingsToShorten.Contains(findings[place]));
        if (isDue || steps.Count < fewest)
        {
            Shorten(place, steps);
        }
    }

    private void Shorten(string place, IReadOnlyList<ScenarioStep> steps)
    {
        var shortener = new StepShortener(Setup, place, steps);
        shortener.Shorten();
        var isFirst = findings[place] == 1;
        if (isFirst || shortener.Steps.Length < faults[place].Steps.Length)
        {
            Keep(place, shortener.Steps);
        }
    }

    /// <summary>False if the steps do not stop the program when they are played as a test.</summary>
    private bool Keep(string place, ImmutableArray<ScenarioStep> steps)
    {
        var simulator = new Simulator(Setup.Project, Setup.Options);
        var failures = new ScenarioPlayer(simulator, Setup.Project.Main, (_, _) => null).Play(new(steps), Setup.Cancellation);
        if (failures.Length != 1 || simulator.Error is not { } error)
        {
            return false;
        }

        faults[place] = new(error, steps);
        return true;
    }
}
