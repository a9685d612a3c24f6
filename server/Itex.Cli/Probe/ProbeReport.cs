using Itex.Cli.Hosting;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Text;
using Itex.Runtime.Probing;

namespace Itex.Cli.Probe;

/// <summary>Prints a module's answers beside the simulator's.</summary>
internal static class ProbeReport
{
    private const int LineWidth = 100;

    public static void Print(ModuleAnswers module, IReadOnlyList<ProbeFont> fonts)
    {
        Terminal.Out.Line("Your module's answers", Ink.Bold);
        foreach (var question in Question.All.Where(question => question.Varies))
        {
            var asks = char.ToUpperInvariant(question.Asks[0]) + question.Asks[1..];
            Terminal.Out.Line($"  {asks}: {module.Answers.GetValueOrDefault(question.Name) ?? "no answer"}");
        }

        var compared = Question.All.Where(question => !question.Varies).ToList();
        var received = compared.FindAll(question => module.Answers.ContainsKey(question.Name));
        var agreeing = received.FindAll(question => module.Answers[question.Name] == question.Answer);
        var passedOver = received.Except(agreeing).Where(question => module.Answers[question.Name] is null).ToList();
        var differing = received.Except(agreeing).Except(passedOver).ToList();

        PrintEach("Differs from the simulator", differing, question => $"The module answers \"{module.Answers[question.Name]}\".");
        PrintEach("No answer, because the module passed over the commands", passedOver, _ => "The module gave no answer.");
        PrintNames("No answer, because no good line came", [.. compared.Except(received)]);
        PrintFonts(module, fonts);
        PrintNames("Agrees with the simulator", agreeing);
    }

    private static void PrintHeading(string heading, int count)
    {
        Terminal.Out.Line();
        Terminal.Out.Line($"{heading} ({count}):", Ink.Bold);
    }

    private static void PrintNames(string heading, List<Question> questions)
    {
        if (questions.Count == 0)
        {
            return;
        }

        PrintHeading(heading, questions.Count);
        var line = " ";
        foreach (var name in questions.Select(question => question.Name))
        {
            if (line.Length + name.Length >= LineWidth)
            {
                Terminal.Out.Line(line);
                line = " ";
            }

            line += $" {name}";
        }

        Terminal.Out.Line(line);
    }

    private static void PrintEach(string heading, List<Question> questions, Func<Question, string> moduleSays)
    {
        if (questions.Count > 0)
        {
            PrintHeading(heading, questions.Count);
        }

        foreach (var question in questions)
        {
            var simulatorSays = question.Answer is null ? "The simulator stops." : $"The simulator answers \"{question.Answer}\".";
            Terminal.Out.Line($"  {question.Name}: {question.Asks}");
            Terminal.Out.Line($"    {moduleSays(question)} {simulatorSays}");
        }
    }

    private static void PrintFonts(ModuleAnswers module, IReadOnlyList<ProbeFont> fonts)
    {
        PrintHeading("Fonts", fonts.Count);
        foreach (var name in fonts.Select(font => font.Name))
        {
            var state = module.Fonts.GetValueOrDefault(name) switch
            {
                null => "not measured",
                var font when font.WidthsFor(isTrimmed: true) is null => "the sizes that came do not tell how wide a text is",
                var font => $"{Wording.Count(font.Characters.Count, "character")} measured, {Wording.Count(font.Height, "pixel")} high",
            };
            Terminal.Out.Line($"  {name}: {state}");
        }
    }
}
