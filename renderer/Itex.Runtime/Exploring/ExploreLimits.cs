namespace Itex.Runtime.Exploring;

/// <summary>Bounds on the time of one run and on the memory of a search. Work is in the units of a step budget.</summary>
internal static class ExploreLimits
{
    public const int StepsInRun = 1_200;

    public const long WorkInRun = 2_000_000;

    /// <summary>For making the steps to one fault shorter.</summary>
    public const long WorkToShorten = 3_000_000;

    public const int Goals = 20_000;

    public const int ValueGoals = 4_000;

    public const int WatchedVariables = 200;

    public const int MessageLength = 1_024;

    public const int Faults = 100;
}
