using System.Text;
using Itex.Language.Projects;
using Itex.Runtime.Debugging;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;
using Itex.Runtime.Tests.Programs;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Tests.Debugging;

public sealed class StepBackTests
{
    private const int MostSteps = 300;

    private static readonly Project Busy = Desk.FixtureOf("""
        SETUP(RS2){ rxi=Y; proc=CR; } VAR(r,0,U16); VAR(kept,0,U16E); VAR(boots,0,U8E); CALC(boots,boots,1,"+");
        FUNC(fnShow){ TEXT(shown,n); LOAD(RS2,"s"); SHOW(pg); }
        FUNC(fnTick){ CALC(r,1000,"RND"); CALC(n,n,r,"+"); LOAD(RS2,"t",n); IF(r>500?fnShow); }
        FUNC(fnKey){ CALC(kept,kept,1,"+"); WAIT(3); LOAD(RS2,"k",kept); TEXT(shown,kept);; }
        FUNC(fnHost){ LOAD(t,RS2); LOOP(lp,2){ CALC(n,n,t,"^"); } LOAD(RS2,"h"); }
        PAGE(pg,stPage){ TEXT(shown,"",stText); KEY(k,fnKey,100,100,TOUCH,50,50); LOOP(lpPage,FOREVER){ CALC(n,n,1,"+"); WAIT(5); } }
        INT(iTick,TIMER0,fnTick); INT(iHost,RS2RXC,fnHost); LOAD(TIMER0,7,0);
        SHOW(pg);
        """).Project;

    [Test]
    public void N_steps_forward_and_K_back_equal_N_minus_K_forward([Range(1, 24)] int seed)
    {
        var random = new Random(seed);
        var inputs = RandomInputs(random);
        var kinds = Enumerable.Range(0, random.Next(MostSteps / 2, MostSteps)).Select(_ => RandomKind(random)).ToList();
        var straight = new Target(inputs);
        var expected = kinds.Select(kind => straight.StateBefore(() => straight.Step(kind))).ToList();
        var subject = new Target(inputs);
        kinds.ForEach(subject.Step);

        var back = random.Next(1, kinds.Count);
        for (var k = 1; k <= back; k++)
        {
            subject.Debugger.StepBack();
            Assert.That(subject.State(), Is.EqualTo(expected[^k]), $"{k} back");
        }

        kinds[^back..].ForEach(subject.Step);
        Assert.That(subject.State(), Is.EqualTo(straight.State()));
        Assert.That(expected, Has.Some.Contains("boots=2"));
        Assert.That(straight.Sent.ToString(), Does.Contain("t").And.Contain("k").And.Contain("h"));
    }

    [Test]
    public void After_a_free_run_each_step_back_undoes_one_command([Range(1, 8)] int seed)
    {
        var inputs = RandomInputs(new(seed));
        var straight = new Target(inputs);
        var expected = Enumerable.Range(0, MostSteps).Select(_ => straight.StateBefore(() => straight.Step(StepKind.In))).ToList();
        var subject = new Target(inputs);

        subject.Debugger.StopIn(subject.GoTo(new(straight.Debugger.Simulator.Now, straight.Debugger.Simulator.Position)));

        for (var k = 1; k <= MostSteps; k++)
        {
            subject.Debugger.StepBack();
            Assert.That(subject.State(), Is.EqualTo(expected[^k]), $"{k} back");
        }
    }

    [Test]
    public void Inputs_that_come_at_stops_are_played_again_where_they_came([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        var subject = new Target([]);
        var expected = new List<string>();
        for (var i = 0; i < MostSteps / 2; i++)
        {
            var hasStarted = subject.Debugger.Simulator.CurrentPage is not null;
            if (hasStarted && random.Next(4) == 0)
            {
                subject.Debugger.Take(RandomInputAtStop(random));
            }

            expected.Add(subject.StateBefore(() => subject.Step(RandomKind(random))));
        }

        for (var k = 1; k <= expected.Count; k++)
        {
            subject.Debugger.StepBack();
            Assert.That(subject.State(), Is.EqualTo(expected[^k]), $"{k} back");
        }
    }

    [Test]
    public void A_run_that_is_stepped_and_looked_at_equals_one_with_no_debugger([Range(1, 8)] int seed)
    {
        var random = new Random(seed);
        var inputs = RandomInputs(random);
        var watched = new Target(inputs);
        for (var i = 0; i < MostSteps; i++)
        {
            watched.Step(RandomKind(random));
            new Inspector(watched.Debugger.Simulator).Hardware();
        }

        var plain = new Target(inputs);
        plain.Debugger.Detach();
        var end = watched.Debugger.Simulator.Now + 100;
        watched.Debugger.Continue();
        watched.Debugger.AdvanceTo(end);
        plain.Debugger.Run.AdvanceTo(end);

        Assert.That(watched.State(), Is.EqualTo(plain.State()));
    }

    // A step out of the page's loop would run for ever.
    private static StepKind RandomKind(Random random) => random.Next(3) == 0 ? StepKind.Over : StepKind.In;

    /// <summary>Each kind comes once in every round, in a random order.</summary>
    private static List<ScenarioStep> RandomInputs(Random random)
    {
        var steps = new List<ScenarioStep>();
        for (var round = 0; round < 20; round++)
        {
            ScenarioStep[] kinds =
                [new HoldStep(TouchTarget.At(50, 50), 4), new SendStep([new("RS2", $"{random.Next(99)}\r")]), new PowerCycleStep()];
            random.Shuffle(kinds);
            steps.AddRange(kinds.SelectMany(step => new[] { step, new WaitStep(random.Next(4, 12)) }));
        }

        return steps;
    }

    private static ScenarioStep RandomInputAtStop(Random random) => random.Next(4) switch
    {
        0 => new SetStep([new("n", ScenarioValue.Of(random.Next(99)))]),
        1 => new SendStep([new("RS2", $"{random.Next(99)}\r")]),
        2 => new CommandStep("""CALC(r,9,"RND"); RUN(fnKey);"""),
        _ => new PressStep(TouchTarget.At(50, 50)),
    };

    private sealed class Target : IDebugTarget
    {
        private readonly Timeline timeline;

        public Target(IEnumerable<ScenarioStep> inputs)
        {
            timeline = Timeline.Of(inputs);
            Debugger = new(this, NewHeardRun(), stopsOnEntry: true);
            Debugger.Hurry(long.MaxValue);
        }

        public ProgramDebugger Debugger { get; }

        public StringBuilder Sent { get; private set; } = new();

        public void Step(StepKind kind)
        {
            Debugger.Step(kind);
            Debugger.Hurry(long.MaxValue);
            Assert.That(Debugger.Stop, Is.Not.Null);
        }

        public string StateBefore(Action action)
        {
            var state = State();
            action();
            return state;
        }

        /// <summary>The time, the stack, the variables, the output and the frame.</summary>
        public string State()
        {
            var simulator = Debugger.Simulator;
            var stack = Debugger.Stop?.CallStack.Select(call => $"{call.Name} {call.Location?.Span}") ?? [];
            var variables = new Inspector(simulator).Variables().Select(variable => $"{variable.Name}={variable.Summary}");
            var frame = simulator.Scene.Pages.SelectMany(page => page.Items.OfType<TextItem>()).Select(text => text.Layout.Shown);
            return string.Join('\n', [$"{simulator.Now} {simulator.Position}", .. stack, .. variables, Sent.ToString(), .. frame]);
        }

        public TimelineRun GoTo(Moment moment)
        {
            var run = NewHeardRun();
            run.PlayTo(moment);
            return run;
        }

        public TimelineRun NewSilentRun() => new(new(Busy), timeline);

        public void Take(ScenarioStep step) => Debugger.Run.Take(step);

        private TimelineRun NewHeardRun()
        {
            var run = NewSilentRun();
            var log = Sent = new();
            run.Simulator.Traffic += traffic => log.Append(Encoding.Latin1.GetString(traffic.IsSent ? traffic.Bytes : []));
            return run;
        }
    }
}
