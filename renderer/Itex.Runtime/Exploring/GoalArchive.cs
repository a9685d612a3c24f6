using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>The steps that have come nearest to a goal.</summary>
internal sealed record Route(Approach Approach, ReadOnlyMemory<ScenarioStep> Steps);

/// <summary>Keeps the best route to each goal, and says which one the next run should build on.</summary>
internal sealed class GoalArchive
{
    // Out of a hundred runs. The rest start from nothing.
    private const int RunsForOpenGoals = 55;
    private const int RunsForPlaces = 20;
    private const int RunsForValues = 20;

    // A goal that keeps getting nearer is tried again at once, but for this part of all the work that it has had.
    private const int LastingPart = 8;

    private readonly Dictionary<Goal, Entry> entries = [];
    private readonly List<Entry> open = [];
    private readonly List<Entry> places = [];
    private readonly List<Entry> values = [];

    public void Add(IEnumerable<Approach> approaches, ScenarioStep[] steps)
    {
        foreach (var approach in approaches)
        {
            if (!entries.TryGetValue(approach.Goal, out var entry))
            {
                AddGoal(new(approach, steps.AsMemory(0, approach.Steps)));
                continue;
            }

            var known = entry.Route.Approach;
            var isNearer = approach.Nearness.Distance < known.Nearness.Distance;
            var isCheaper = approach.Nearness.Distance == known.Nearness.Distance && approach.Work < known.Work;
            if (isNearer || isCheaper)
            {
                entry.Route = new(approach, steps.AsMemory(0, approach.Steps));
            }

            if (isNearer)
            {
                entry.Spent = entry.SpentInAll / LastingPart;
            }
        }
    }

    /// <summary>Of one kind of goal, the one that has had the least work. Null for a run that starts from nothing.</summary>
    public Route? Choose(Random random)
    {
        open.RemoveAll(entry => entry.Route.Approach.Nearness.IsMet);
        var candidates = random.Next(100) switch
        {
            < RunsForOpenGoals when open.Count > 0 => open,
            < RunsForOpenGoals + RunsForPlaces => places,
            < RunsForOpenGoals + RunsForPlaces + RunsForValues => values,
            _ => [],
        };
        if (candidates.MinBy(entry => entry.Spent) is not { } chosen)
        {
            return null;
        }

        var work = chosen.Route.Approach.Work;
        chosen.Spent += work;
        chosen.SpentInAll += work;
        return chosen.Route;
    }

    private void AddGoal(Route route)
    {
        var (goal, nearness, steps, _) = route.Approach;
        var isFull = entries.Count >= ExploreLimits.Goals || (goal.Kind == GoalKind.Value && values.Count >= ExploreLimits.ValueGoals);
        if (isFull)
        {
            return;
        }

        var entry = new Entry { Route = route };
        entries.Add(goal, entry);
        if (!nearness.IsMet)
        {
            open.Add(entry);
        }
        else if (steps > 0 && !goal.HasDistance)
        {
            (goal.Kind == GoalKind.Value ? values : places).Add(entry);
        }
    }

    private sealed class Entry
    {
        public required Route Route { get; set; }

        public long Spent { get; set; }

        public long SpentInAll { get; set; }
    }
}
