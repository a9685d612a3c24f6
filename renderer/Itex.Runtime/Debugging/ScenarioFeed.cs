using System.Runtime.CompilerServices;
using Itex.Language.Files;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Debugging;

/// <summary>
/// Gives a run the steps of a scenario one at a time, so that the program can stop and go back between them or inside one.
/// As in a test, the first step that fails ends it, but for a screenshot.
/// </summary>
public sealed class ScenarioFeed
{
    private readonly Scenario scenario;
    private readonly SourceDocument document;
    private readonly Func<Scene, string, Mismatch?> checkScreenshot;
    private readonly List<Item> items = [];
    private readonly Dictionary<ScenarioStep, int> indexOfInput = new(ReferenceEqualityComparer.Instance);
    private readonly ConditionalWeakTable<Simulator, Expectations> expectationsOfRuns = [];
    private TimelineRun? run;
    private Expectations? expectations;
    private int next;
    private int? firstFailed;

    /// <param name="document">The scenario's file, for the places of failures.</param>
    /// <param name="checkScreenshot">Compares a scene with the named file; null if they match.</param>
    public ScenarioFeed(Scenario scenario, SourceDocument document, Func<Scene, string, Mismatch?> checkScreenshot)
    {
        this.scenario = scenario;
        this.document = document;
        this.checkScreenshot = checkScreenshot;
        var timeline = new Timeline();
        foreach (var (index, step) in scenario.Steps.Index())
        {
            var known = timeline.Inputs.Count;
            timeline.Append(step);
            foreach (var input in timeline.Inputs.Skip(known))
            {
                var own = input.Step with { };
                indexOfInput[own] = items.Count;
                items.Add(new(input.Time, own, index));
            }

            if (step is ExpectStep or ScreenshotStep)
            {
                items.Add(new(timeline.End, step, index));
            }
        }

        items.Add(new(timeline.End, null, scenario.Steps.Length));
    }

    public event Action<ScenarioFailure>? Failed;

    public bool HasEnded => next == items.Count;

    /// <summary>Whether a step has failed on the way to where the program is.</summary>
    public bool HasFailed => firstFailed is not null;

    /// <summary>When its next step is due, in virtual milliseconds.</summary>
    public long? NextTime => HasEnded ? null : items[next].Time;

    /// <summary>Takes each new simulator before it starts, to hear what its ports send.</summary>
    public void Listen(Simulator simulator) => expectationsOfRuns.Add(simulator, new(simulator));

    /// <summary>Finds its place in the newest run, which may have been played to a moment in the past.</summary>
    internal void ContinueIn(TimelineRun newest)
    {
        run = newest;
        expectations = expectationsOfRuns.GetValue(run.Simulator, simulator => new(simulator));
        run.ForgetFuture();
        var lastGiven = run.Timeline.Inputs.LastOrDefault(input => indexOfInput.ContainsKey(input.Step));
        var afterInput = lastGiven is null ? 0 : indexOfInput[lastGiven.Step] + 1;
        next = items.FindIndex(afterInput, item => item.Time >= run.Simulator.Now) is >= 0 and var found ? found : items.Count - 1;
        firstFailed = firstFailed < next ? firstFailed : null;
        foreach (var check in items.Take(next).Select(item => item.Step).OfType<ExpectStep>())
        {
            expectations!.PassOver(check);
        }
    }

    /// <summary>Call it once the program has done all that was due by <see cref="NextTime"/>.</summary>
    internal void PlayNext()
    {
        var item = items[next];
        var mismatches = Attempt(item.Step);
        if (mismatches.Count == 0)
        {
            next++;
            return;
        }

        firstFailed ??= next;
        next = item.Step is ScreenshotStep ? next + 1 : items.Count;
        foreach (var failure in ScenarioPlayer.FailuresOf(document, scenario.Steps[item.StepIndex], item.StepIndex, mismatches))
        {
            Failed?.Invoke(failure);
        }
    }

    private List<Mismatch> Attempt(ScenarioStep? step)
    {
        try
        {
            switch (step)
            {
                case null:
                    return [];
                case ExpectStep expect:
                    return [.. expectations!.Check(expect)];
                case ScreenshotStep screenshot:
                    return checkScreenshot(run!.Simulator.Scene, screenshot.File) is { } mismatch ? [mismatch] : [];
                default:
                    run!.Take(step);
                    return [];
            }
        }
        catch (SimulatorException refusal)
        {
            return [new(refusal.Message)];
        }
    }

    /// <param name="Step">An input or a check. Null for the end.</param>
    /// <param name="StepIndex">The step of the scenario that it is, or is a part of.</param>
    private sealed record Item(long Time, ScenarioStep? Step, int StepIndex);
}
