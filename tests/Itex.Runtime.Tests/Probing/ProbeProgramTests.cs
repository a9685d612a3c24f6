using System.Text;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Semantics;
using Itex.Runtime.Ports;
using Itex.Runtime.Probing;

namespace Itex.Runtime.Tests.Probing;

public sealed class ProbeProgramTests
{
    private static readonly ProbeFont[] Fonts = [new("Ascii16"), new("a.fnt", Fixture.PathOf("a.fnt"), new('0', 64))];

    [Test]
    public void The_simulator_gives_the_answer_that_stands_beside_each_question()
    {
        var answers = AnswersTo(Question.All).Answers;

        Assert.That(answers.Keys, Is.EquivalentTo(Question.All.Select(question => question.Name)));
        Assert.That(Question.All.Where(question => !question.Varies && answers[question.Name] != question.Answer), Is.Empty);
    }

    [Test]
    public void A_question_that_is_rejected_has_no_answer_and_costs_no_other()
    {
        var answers = AnswersTo([.. Question.All.Select(question => question with { Ask = "RUN(absent);" })]).Answers;

        Assert.That(answers, Has.Count.EqualTo(Question.All.Count));
        Assert.That(answers.Where(pair => pair.Value is not null), Is.Empty);
    }

    [Test]
    public void Risky_questions_come_after_the_fonts()
    {
        var sent = string.Concat(Run(Question.All).Select(traffic => Encoding.Latin1.GetString(traffic.Bytes)));
        var lastFontLine = sent.LastIndexOf("font.", StringComparison.Ordinal);
        var later = Question.All.Where(question => sent.IndexOf($"ask.{question.Name}=", StringComparison.Ordinal) > lastFontLine);

        Assert.That(later, Is.EqualTo(Question.All.Where(question => question.IsRisky)).And.Not.Empty);
    }

    [Test]
    public void Each_line_has_left_the_port_before_the_next_is_sent()
    {
        var lines = Run(Question.All).Skip(1).ToList();
        foreach (var (line, next) in lines.Zip(lines.Skip(1)))
        {
            Assert.That(next.Time - line.Time, Is.GreaterThan(line.Bytes.Length * 10 * 1000.0 / 115200));
        }
    }

    [Test]
    public void The_machinery_uses_only_what_is_documented()
    {
        var commands = FixtureOf([new("plain", "nothing", "LOAD(n,1);", "n")]).Project.Model.Commands;
        var facts = commands.SelectMany(FactsOf).OfType<Entry>().ToList();

        Assert.That(facts, Has.Some.Property("Name").EqualTo("PIXX"));
        Assert.That(facts.Where(fact => fact.Evidence != Evidence.Documented).Select(fact => fact.Name).Distinct(), Is.EqualTo(["show"]));
        Assert.That(commands.Where(command => command.Is("SHOW")).Select(command => command.Syntax.Arguments.Length), Has.All.EqualTo(1));
    }

    [Test]
    public void Nothing_is_written_to_the_modules_hardware_but_one_port_and_the_timers()
    {
        var model = FixtureOf(Question.All).Project.Model;
        var changed = model.References
            .Where(reference => reference.BuiltIn is not null && (reference.Role == ReferenceRole.Write || reference.Command.Is("SETUP")))
            .Select(reference => reference.BuiltIn!.Family ?? reference.BuiltIn.Name);
        var settings = model.Commands.Where(command => command.Table?.Name == "SYSTEM").SelectMany(command => command.Settings);

        Assert.That(changed.Distinct(), Is.EquivalentTo(["SYSTEM", "RS2", "TIMER"]));
        Assert.That(settings.Select(setting => setting.Parameter!.Name), Is.EqualTo(["ignore"]));
        Assert.That(model.Symbols.Where(symbol => symbol.Style?.Word("location") == "EEPROM"), Is.Empty);
        Assert.That(model.Commands.Select(command => command.Definition!.Name), Has.None.AnyOf("FILE", "FPROG", "RESET"));
    }

    private static Entry?[] FactsOf(BoundCommand command) =>
    [
        command.Definition, command.Form, command.Method,
        .. command.References.Select(reference => reference.BuiltIn),
        .. command.Settings.Select(setting => setting.Parameter),
        .. command.Settings.Select(setting => setting.Parameter?.Choices.Find(command.Document.Syntax.TextOf(setting.Syntax.Value!))),
    ];

    private static Fixture FixtureOf(IReadOnlyList<Question> questions) =>
        Fixture.Parse(new ProbeProgram("RS2", questions, Fonts, ['0', 0x20AC]).ToString()).With("a.fnt", [1]);

    private static List<PortTraffic> Run(IReadOnlyList<Question> questions)
    {
        var sent = new List<PortTraffic>();
        var simulator = new Simulator(FixtureOf(questions).Project);
        simulator.Traffic += sent.Add;
        simulator.Advance(60_000);
        Assert.That(simulator.Error, Is.Null);
        return sent;
    }

    private static ModuleAnswers AnswersTo(IReadOnlyList<Question> questions)
    {
        var log = new ProbeLog();
        Run(questions).ForEach(traffic => log.Add(traffic.Bytes));
        Assert.That(log.HasWholeRun);
        return new ProbeResult(log, Fonts).Answers;
    }
}
