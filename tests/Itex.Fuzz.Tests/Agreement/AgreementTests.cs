using System.Diagnostics;
using Itex.Language.Analysis;
using Itex.Language.Semantics;
using Itex.Runtime;
using Microsoft.CodeAnalysis;

namespace Itex.Fuzz.Tests.Agreement;

/// <summary>Holds lint and the simulator to each other. <c>docs/mutation.md</c> gives the method and the figures.</summary>
public sealed class AgreementTests
{
    private const int Cases = 600;
    private const int MostShown = 12;
    private const string EndMark = "startUpHasEnded";

    [Test]
    public void If_start_up_stops_for_a_reason_that_the_text_shows_lint_has_a_finding() => Run(CompareStop, needed: "starts");

    [Test]
    public void What_lint_reports_as_an_error_does_not_run_in_silence() => Run(CompareErrors, needed: "stops");

    private static Outcome CompareStop(Trial original)
    {
        var strict = original.WithMainText(text => text.Replace("ignore = allErrors;", "", StringComparison.Ordinal));
        if (strict.WithoutFindings() is not { } clean)
        {
            return new("keeps a finding");
        }

        if (clean.Start().Error is not { } stop)
        {
            return new("starts");
        }

        return StopReasons.Exemption(stop, clean.Project.Model) is { } exemption
            ? new($"exempt, since {exemption}")
            : new("disagrees", $"{stop.Message} {Describe(stop.Location!)}", stop.Location!.Document.Text.ToString());
    }

    private static Outcome CompareErrors(Trial original)
    {
        var trial = original.WithMainText(text => $"{text}\nVAR({EndMark}, 0, U8);");
        var errors = trial.Findings.FindAll(finding => finding.Severity == DiagnosticSeverity.Error);
        if (errors.Count == 0)
        {
            return new("has no error");
        }

        var simulator = trial.Start();
        if (simulator.Error is not null)
        {
            return new("stops");
        }

        var model = trial.Project.Model;
        var reached = errors.FindAll(error => AlwaysRuns(model.CommandAt(error.Document, error.Span.Start)));
        if (reached.Count == 0 || !simulator.Variables.Any(variable => variable.Name == EndMark))
        {
            return new("may not reach the error");
        }

        if (reached.Find(error => !HasNote(error, simulator)) is not { } silent)
        {
            return new("leaves a note");
        }

        var place = new ProgramLocation(silent.Document, silent.Span);
        return new("disagrees", $"{silent.Rule}: {silent.Message} {Describe(place)}", silent.Document.Text.ToString());
    }

    private static bool AlwaysRuns(BoundCommand? command) => Enclosing(command).Skip(1).All(outer => outer.Is("INC") || outer.Is("PAGE"));

    /// <summary>The note stands in the error's command, or on one that holds it and was skipped whole.</summary>
    private static bool HasNote(Finding error, Simulator simulator)
    {
        var model = simulator.Project.Model;
        var holders = Enclosing(model.CommandAt(error.Document, error.Span.Start)).ToList();
        return simulator.Notes.Select(note => note.Location).OfType<ProgramLocation>().Any(place =>
            (place.Document == error.Document && place.Span.IntersectsWith(error.Span))
            || holders.Contains(model.CommandAt(place.Document, place.Span.Start)!));
    }

    private static IEnumerable<BoundCommand> Enclosing(BoundCommand? command)
    {
        for (; command is not null; command = command.Parent)
        {
            yield return command;
        }
    }

    private static string Describe(ProgramLocation place) => $"({place}: {place.Document.Text.ToString(place.Span).Split('\n')[0]})";

    /// <param name="needed">An outcome that many cases must have, or the test would prove nothing.</param>
    private static void Run(Func<Trial, Outcome> compare, string needed)
    {
        var firstSeed = Fuzzer.Setting("ITEX_FUZZ_SEED") ?? 0;
        var seconds = Fuzzer.Setting("ITEX_FUZZ_SECONDS");
        var cases = Fuzzer.Setting("ITEX_AGREEMENT_CASES") ?? Cases;
        var outcomes = new List<Outcome>();
        var reports = new List<string>();
        var clock = Stopwatch.StartNew();
        while (seconds is null ? outcomes.Count < cases : clock.Elapsed.TotalSeconds < seconds)
        {
            var seed = firstSeed + outcomes.Count;
            var specimen = Programs.Make(new Random(seed));
            var outcome = compare(new Trial(specimen.Workspace, specimen.Original.ProjectsOf(specimen.File)[0].Main.Path));
            outcomes.Add(outcome);
            if (outcome is { Disagreement: { } disagreement, Text: { } text })
            {
                reports.Add(Fuzzer.Report(seed, text, disagreement));
            }
        }

        var counts = outcomes.CountBy(outcome => outcome.Kind).Select(count => $"{count.Key}: {count.Value}").Order(StringComparer.Ordinal);
        var summary = $"{outcomes.Count} programs from seed {firstSeed}. {string.Join("; ", counts)}.";
        TestContext.Out.WriteLine(summary);
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/fuzz")).FullName;
        File.WriteAllLines(Path.Combine(folder, $"{TestContext.CurrentContext.Test.Name}.txt"), [summary, .. reports]);
        Assert.That(reports, Has.Count.Zero, string.Join("\n\n", reports.Take(MostShown)));
        Assert.That(outcomes.Count(outcome => outcome.Kind == needed), Is.AtLeast(outcomes.Count / 10));
    }

    /// <param name="Text">The file in which they disagree.</param>
    private sealed record Outcome(string Kind, string? Disagreement = null, string? Text = null);
}
