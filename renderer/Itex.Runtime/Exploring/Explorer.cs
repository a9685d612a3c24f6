using System.Diagnostics;
using Itex.Language.Projects;
using Itex.Runtime.Coverage;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Searches for inputs that stop a program. Each run builds on the steps that have come nearest to some goal.</summary>
public sealed class Explorer
{
    // A run is planned from the results of all runs but the latest so many, which may still be under way.
    // The number is fixed, so that the plans do not depend on the number of threads or on which run ends first.
    private const int RunsUnderWay = 32;

    private const int StepsInPlainRun = 100;

    // What binding one command at start-up costs, in the units of a step budget.
    private const int WorkToBindCommand = 10;

    private readonly ExploreOptions options;
    private readonly CoverageMap map;
    private readonly ReachedParts reached;
    private readonly FaultList faults;
    private readonly GoalArchive archive = new();
    private readonly Random random;
    private readonly long started = Stopwatch.GetTimestamp();
    private long runs;

    private Explorer(Project project, ExploreOptions options, CancellationToken cancellation)
    {
        this.options = options;
        map = new(project);
        reached = new(map);
        random = new(options.Seed);
        var metrics = options.Metrics is null ? null : new RememberedMetrics(options.Metrics);
        faults = new(new(project, new() { Metrics = metrics }, [], cancellation));
    }

    /// <param name="cancellation">Ends the search early, with what it has found so far.</param>
    public static ExploreResult Explore(Project project, ExploreOptions options, CancellationToken cancellation = default)
    {
        var explorer = new Explorer(project, options, cancellation);
        try
        {
            explorer.Search(cancellation);
        }
        catch (OperationCanceledException)
        {
            // The time is up, or the caller wants the result now.
        }

        return explorer.Result();
    }

    private void Search(CancellationToken cancellation)
    {
        var firstNotes = new TrialNotes(map);
        var startUp = new Trial(faults.Setup, firstNotes);
        Learn(new(firstNotes, [], startUp.Stop));
        if (startUp.Stop is not null)
        {
            return;
        }

        var commands = options.IsPlainRandom ? [] : map.Project.Model.Commands;
        var survey = new ProgramSurvey(startUp.Simulator, new(commands));
        using var end = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        end.CancelAfter(options.Time ?? Timeout.InfiniteTimeSpan);
        var threads = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, options.Threads);
        var underWay = new Queue<Task<Outcome>>();
        try
        {
            while (runs < options.Runs && Share() < 1)
            {
                while (underWay.Count < RunsUnderWay && runs + underWay.Count < options.Runs)
                {
                    var run = Plan(runs + underWay.Count, survey, faults.Setup with { Cancellation = end.Token });
                    underWay.Enqueue(Task.Factory.StartNew(run, end.Token, TaskCreationOptions.None, threads.ConcurrentScheduler));
                }

                Learn(underWay.Dequeue().GetAwaiter().GetResult());
            }
        }
        finally
        {
            // No thread may use the caller's metrics once the search has returned.
            end.Cancel();
            threads.Complete();
            threads.Completion.Wait(CancellationToken.None);
        }
    }

    /// <param name="number">From 1, since run 0 is the start-up alone.</param>
    private Func<Outcome> Plan(long number, ProgramSurvey survey, TrialSetup setup)
    {
        var seed = random.Next();
        var scenario = number <= options.Scenarios.Length ? options.Scenarios[(int)number - 1] : null;
        var route = archive.Choose(random);
        return () =>
        {
            var notes = new TrialNotes(map);
            var trial = new Trial(setup, notes);
            Play(trial, scenario, route, survey, new(seed));
            return new(notes, [.. trial.Steps], trial.Stop);
        };
    }

    private void Play(Trial trial, Scenario? scenario, Route? route, ProgramSurvey survey, Random choices)
    {
        var chooser = new InputChooser(trial, survey, choices);
        if (options.IsPlainRandom)
        {
            chooser.PlayPlain(StepsInPlainRun);
            return;
        }

        if (scenario is not null)
        {
            trial.PlayAll([.. scenario.Steps.SelectMany(OneInputEach)]);
        }
        else if (route is not null)
        {
            new RouteVariation(trial, route, survey, chooser, choices).Play();
        }
        else
        {
            chooser.Play(choices.UpTo(64));
        }

        // Going on shows what a new state does. It may cost as much as the start-up did, so a large program gets longer runs.
        var lastWork = trial.Work + (WorkToBindCommand * map.Project.Model.Commands.Count);
        for (var i = 0; i < ExploreLimits.StepsInRun && trial.Work < lastWork && !trial.IsOver; i++)
        {
            chooser.Play(1);
        }
    }

    // A step may set an input and a variable at once, of which only the input can be taken.
    private static IEnumerable<ScenarioStep> OneInputEach(ScenarioStep step) => step switch
    {
        SetStep set => set.Values.Select(value => new SetStep([value])),
        SendStep send => send.Ports.Select(port => new SendStep([port])),
        ReleaseStep => [new ReleaseStep()],
        _ => [step],
    };

    private void Learn(Outcome outcome)
    {
        runs++;
        reached.Add(outcome.Notes);
        if (!options.IsPlainRandom)
        {
            archive.Add(outcome.Notes.Recorder.Approaches, outcome.Steps);
        }

        if (outcome.Stop is { } stop)
        {
            faults.Add(stop, [.. outcome.Steps]);
        }

        options.Progress?.Invoke(new(Share(), runs, reached.Commands, reached.TotalCommands, faults.Count));
    }

    private double Share()
    {
        var shareOfTime = options.Time is { } time ? Stopwatch.GetElapsedTime(started) / time : 0;
        return Math.Min(1, Math.Max(shareOfTime, (double)runs / options.Runs));
    }

    private ExploreResult Result()
    {
        var result = new ExploreResult(runs, faults.All, reached.Counts)
        {
            Commands = reached.Commands,
            TotalCommands = reached.TotalCommands,
        };
        var hasSearched = runs > 0 && !result.StopsAtStartUp;
        return hasSearched ? result with { NotReached = reached.NotReached, NeverLeft = reached.NeverLeft } : result;
    }

    private sealed record Outcome(TrialNotes Notes, ScenarioStep[] Steps, RunStop? Stop);
}
