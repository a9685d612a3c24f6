using Itex.Cli.Hosting;
using Itex.Language.Projects;
using Itex.Runtime;

namespace Itex.Cli.Output;

/// <summary>Prints the simulator's errors and notes, to stderr unless they are the result.</summary>
internal static class RunReport
{
    // A runaway recursion would fill the screen with one line.
    private const int InnerFrames = 12;

    public static void Print(RunTimeError error, Project project) => Print(Terminal.Error, error, project);

    public static void Print(Terminal terminal, RunTimeError error, Project project)
    {
        terminal.Write($"{Where(error.Location, project)}: ", Ink.Bold).Write("run-time error: ", Ink.Red).Line(error.Message);
        if (error.Location is { Document.Problem: null } location)
        {
            Excerpt.Of(location.Document.Text, location.Span).Write(terminal, location.Line, Ink.Red);
        }

        var hidden = error.CallStack.Length - InnerFrames - 1;
        foreach (var (index, frame) in error.CallStack.Index())
        {
            if (index < InnerFrames || index == error.CallStack.Length - 1 || hidden == 1)
            {
                terminal.Line(
                    frame.Location is { } at ? $"  in {frame.Name} at {Inputs.Display(at.File)}:{at.Line}" : $"  in {frame.Name}");
            }
            else if (index == InnerFrames)
            {
                terminal.Line($"  … {hidden} more");
            }
        }

        if (error.Caveat is { } caveat)
        {
            terminal.Line($"  {caveat}");
        }
    }

    public static void Print(Note note, Project project) =>
        Terminal.Error.Write($"{Where(note.Location, project)}: ", Ink.Bold).Write("note: ", Ink.Cyan).Line(note.Message);

    private static string Where(ProgramLocation? location, Project project) =>
        location is null ? Inputs.Display(project.Main.Path) : $"{Inputs.Display(location.File)}:{location.Line}:{location.Column}";
}
