using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Language.Analysis;
using Itex.Language.Configuration;

namespace Itex.Cli.Commands;

internal static class RuleCommand
{
    public static Command Create()
    {
        var name = new Argument<string?>("NAME") { Description = "A rule's name or code.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("rule", "Explain a lint rule, or list them all.") { name };
        command.SetAction(call =>
        {
            if (call.GetValue(name) is { } word)
            {
                Explain(RuleNames.Find(word) ?? throw new CommandException(RuleNames.NotARule(word)));
            }
            else
            {
                List();
            }
        });
        return command;
    }

    private static void List()
    {
        var width = AllAnalyzers.Rules.Max(rule => rule.Name.Length);
        foreach (var rule in AllAnalyzers.Rules)
        {
            Terminal.Out.Write($"{rule.Code}  ")
                .Write(rule.Name.PadRight(width), Ink.Bold)
                .Line($"  {rule.DefaultWord(),-7}  {rule.Summary}");
        }
    }

    private static void Explain(Rule rule)
    {
        Terminal.Out.Write($"{rule.Code} {rule.Name}", Ink.Bold).Line($" (default: {rule.DefaultWord()})");
        Terminal.Out.Line();
        Terminal.Out.Line(rule.Summary);
        Terminal.Out.Line(rule.Reason);
        if (rule.Fact is not null)
        {
            Terminal.Out.Line($"Documented: {rule.Fact}");
        }

        WriteExample("Bad", rule.Bad, Ink.Red);
        WriteExample("Good", rule.Good, Ink.Green);
    }

    private static void WriteExample(string title, string program, Ink ink)
    {
        Terminal.Out.Line();
        Terminal.Out.Line($"{title}:", ink);
        foreach (var line in program.ReplaceLineEndings("\n").Split('\n'))
        {
            Terminal.Out.Line(line.Length == 0 ? "" : $"    {line}");
        }
    }
}
