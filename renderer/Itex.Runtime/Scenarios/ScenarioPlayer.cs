using Itex.Language.Files;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>Plays a scenario on a simulator that has not yet started. The program deals with each step before the next.</summary>
/// <param name="document">The scenario's file, for the places of failures.</param>
/// <param name="checkScreenshot">Compares a scene with the named file; null if they match.</param>
public sealed class ScenarioPlayer(Simulator simulator, SourceDocument document, Func<Scene, string, Mismatch?> checkScreenshot)
{
    private const int MaxFailures = 50;
    private const int MaxFrames = 12;

    private readonly Expectations expectations = new(simulator);
    private readonly ScenarioActor actor = new(simulator);

    /// <summary>Ends at the first step that fails, since later ones build on it. A failed screenshot does not end it.</summary>
    public ImmutableArray<ScenarioFailure> Play(Scenario scenario, CancellationToken cancellation = default)
    {
        var failures = new List<ScenarioFailure>();
        simulator.Advance(0, cancellation: cancellation);
        if (simulator.Error is { } early)
        {
            return [Stopped(early, "At start-up", default)];
        }

        foreach (var (index, step) in scenario.Steps.Index())
        {
            var mismatches = Attempt(step, cancellation);
            failures.AddRange(FailuresOf(document, step, index, mismatches));
            if (simulator.Error is { } error)
            {
                return [.. failures, Stopped(error, TitleOf(step, index), step.Span) with { Step = index + 1 }];
            }

            if (mismatches.Count > 0 && step is not ScreenshotStep)
            {
                break;
            }
        }

        return [.. failures];
    }

    /// <param name="index">The step's place in the scenario, from 0.</param>
    internal static IEnumerable<ScenarioFailure> FailuresOf(SourceDocument file, ScenarioStep step, int index, List<Mismatch> mismatches) =>
        mismatches.Take(MaxFailures).Select(mismatch =>
            new ScenarioFailure(
                file.Path, LinesOf(file, mismatch.Span.IsEmpty ? step.Span : mismatch.Span), $"{TitleOf(step, index)}: {mismatch.Message}")
            {
                Step = index + 1,
                Expected = mismatch.Expected,
                Actual = mismatch.Actual,
                Images = mismatch.Images,
            });

    private static string TitleOf(ScenarioStep step, int index) =>
        $"Step {index + 1} {(step is ExpectStep ? "(expect)" : Mismatch.Clip(ScenarioWriter.Write(step)))}";

    private static LinePositionSpan LinesOf(SourceDocument file, TextSpan span) => file.Text.Lines.GetLinePositionSpan(span);

    private ScenarioFailure Stopped(RunTimeError error, string when, TextSpan step)
    {
        var stack = error.CallStack.Take(MaxFrames).Select(frame => $"\n  in {frame.Name}{(frame.Location is { } at ? $" ({at})" : "")}");
        var caveat = error.Caveat is null ? "" : $"\n  {error.Caveat}";
        var message = $"{when}: The program stopped. {error.Message}{string.Concat(stack)}{caveat}";
        return error.Location is { } place
            ? new(place.File, LinesOf(place.Document, place.Span), message)
            : new(document.Path, LinesOf(document, step), message);
    }

    private List<Mismatch> Attempt(ScenarioStep step, CancellationToken cancellation)
    {
        try
        {
            switch (step)
            {
                case ExpectStep expect:
                    return [.. expectations.Check(expect)];
                case ScreenshotStep screenshot:
                    return checkScreenshot(simulator.Scene, screenshot.File) is { } mismatch ? [mismatch] : [];
                default:
                    actor.Act(step, cancellation);
                    simulator.Advance(0, cancellation: cancellation);
                    return [];
            }
        }
        catch (SimulatorException refusal)
        {
            return [new(refusal.Message)];
        }
    }
}
