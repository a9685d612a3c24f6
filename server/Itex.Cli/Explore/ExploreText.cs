using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Runtime;
using Itex.Runtime.Exploring;

namespace Itex.Cli.Explore;

/// <summary>The result for people: on a terminal, or as GitHub's annotations.</summary>
internal static class ExploreText
{
    private const int MostNotesListed = 20;

    public static void Write(Terminal terminal, ExploreReport report)
    {
        foreach (var fault in report.Faults)
        {
            RunReport.Print(terminal, fault.Found.Error, report.Project);
            foreach (var line in StepsOf(fault))
            {
                terminal.Line($"  {line}");
            }

            terminal.Line();
        }

        var notes = NotesOf(report.Result);
        foreach (var (location, message) in notes.Take(MostNotesListed))
        {
            terminal.Write($"{Inputs.Display(location.Document, location.Span)}: ", Ink.Bold).Write("note: ", Ink.Cyan).Line(message);
        }

        if (notes.Count > MostNotesListed)
        {
            terminal.Line($"… and {notes.Count - MostNotesListed} more, which --format json lists.");
        }
    }

    public static void WriteAnnotations(Terminal terminal, ExploreReport report)
    {
        foreach (var fault in report.Faults)
        {
            var error = fault.Found.Error;
            var frames = error.CallStack.Select(frame => frame.Location is { } at ? $"in {frame.Name} at {at}" : $"in {frame.Name}");
            string?[] lines = [error.Message, .. frames.Distinct(), error.Caveat, .. StepsOf(fault)];
            Annotate("error", report.PlaceOf(fault), "run-time error", string.Join('\n', lines.OfType<string>()));
        }

        foreach (var (location, message) in NotesOf(report.Result).Take(MostNotesListed))
        {
            Annotate("notice", location, "not explored", message);
        }

        void Annotate(string level, ProgramLocation place, string title, string message) =>
            terminal.Line(GitHubAnnotation.Of(level, place.File, ExploreReport.LinesOf(place), title, message));
    }

    private static IEnumerable<string> StepsOf(ReportedFault fault)
    {
        yield return fault.Found.Steps.IsEmpty ? "The program stops at start-up, before any input." : "To see it, switch on and then:";
        foreach (var (index, sentence) in fault.Found.Sentences.Index())
        {
            yield return $"  {index + 1}. {sentence}";
        }

        if (fault.ScenarioFile is { } file)
        {
            yield return $"As a test: {Inputs.Display(file)}";
        }
    }

    private static List<(ProgramLocation Location, string Message)> NotesOf(ExploreResult result) =>
    [
        .. result.NeverLeft.Select(page => (page.Location, ExploreReport.SayNeverLeft(page))),
        .. result.NotReached.Select(part => (part.Location, ExploreReport.SayNotReached(part))),
    ];
}
