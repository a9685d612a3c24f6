using System.Text;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Tests.Programs;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Tests.Timelines;

public sealed class TimelineRunTests
{
    private const string Busy = """
        SETUP(RS2){ rxi=Y; proc=CR; } VAR(r,0,U16); VAR(kept,0,U16E);
        FUNC(fnTick){ CALC(r,1000,"RND"); CALC(n,n,r,"+"); LOAD(RS2,"t",n); }
        FUNC(fnKey){ CALC(kept,kept,1,"+"); WAIT(3); LOAD(RS2,"k",kept); }
        FUNC(fnHost){ LOAD(t,RS2); LOOP(lp,5){ CALC(n,n,t,"^"); } }
        INT(iTick,TIMER0,fnTick); INT(iHost,RS2RXC,fnHost); LOAD(TIMER0,7,0);
        PAGE(pg,stPage){ KEY(k,fnKey,100,100,TOUCH,50,50); LOOP(lpPage,FOREVER){ CALC(n,n,1,"+"); WAIT(5); } }
        SHOW(pg);
        """;

    [Test]
    public void A_replay_equals_the_run_although_inputs_came_in_the_middle_of_its_work([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        var live = Start(new(), out var sentLive);
        for (var i = 0; i < 100; i++)
        {
            live.AdvanceTo(live.Simulator.Now + random.Next(20), stepBudget: random.Next(1, 80));
            live.Take(InputFor(live.Simulator, random));
        }

        var end = live.Simulator.Now + 50;
        live.AdvanceTo(end);
        var replay = Start(live.Timeline, out var sentAgain);
        while (replay.AdvanceTo(end, stepBudget: random.Next(1, 80)) == RunState.Paused)
        {
        }

        Assert.That(live.Timeline.Inputs.Count(input => input.Position is not null), Is.GreaterThan(10));
        Assert.That(sentLive.ToString(), Does.Contain("t").And.Contain("k"));
        Assert.That(sentAgain.ToString(), Is.EqualTo(sentLive.ToString()));
        Assert.That(replay.Simulator.Position, Is.EqualTo(live.Simulator.Position));
        Assert.That(replay.Simulator.Read("n").ToString(), Is.EqualTo(live.Simulator.Read("n").ToString()));
    }

    [Test]
    public void A_scenario_gives_its_inputs_at_the_times_that_its_waits_add_up_to()
    {
        var key = new TouchTarget("k");
        var timeline = Timeline.Of([new WaitStep(10), new TapStep(key), new ExpectStep(), new HoldStep(key, 40), new WaitStep(5)]);

        Assert.That(
            timeline.Inputs.Select(input => $"{input.Time} {input.Step.GetType().Name}"),
            Is.EqualTo(new[] { "10 PressStep", "10 ReleaseStep", "10 PressStep", "50 ReleaseStep" }));
        Assert.That(timeline.End, Is.EqualTo(55));
    }

    [Test]
    public void A_new_input_after_going_back_starts_a_new_future()
    {
        var key = new TouchTarget("k");
        var timeline = Timeline.Of([new TapStep(key), new WaitStep(100), new TapStep(key), new WaitStep(100), new TapStep(key)]);
        var run = Start(timeline, out _);

        run.AdvanceTo(50);
        run.Take(new PressStep(key));
        run.AdvanceTo(1000);

        Assert.That(timeline.Inputs.Select(input => input.Time), Is.EqualTo(new[] { 0, 0, 50 }));
        Assert.That(run.Simulator.Read("kept").ToInteger(), Is.EqualTo(2));
    }

    [Test]
    public void An_input_that_does_not_apply_is_refused_and_the_rest_still_play()
    {
        var run = Start(Timeline.Of([new PressStep(new("gone")), new TapStep(new("k"))]), out _);

        Assert.That(() => run.AdvanceTo(10), Throws.TypeOf<SimulatorException>().With.Message.Contains("'gone'"));
        Assert.That(run.AdvanceTo(10), Is.EqualTo(RunState.Reached));
        Assert.That(run.Simulator.Read("kept").ToInteger(), Is.EqualTo(1));
    }

    private static ScenarioStep InputFor(Simulator simulator, Random random) => random.Next(10) switch
    {
        0 => new PowerCycleStep(),
        < 4 when simulator.Variables.Any(variable => variable.Name == "n") => new SetStep([new("n", ScenarioValue.Of(random.Next(99)))]),
        < 7 => new SendStep([new("RS2", $"{random.Next(99)}\r")]),
        _ => new PressStep(TouchTarget.At(50, 50)),
    };

    private static TimelineRun Start(Timeline timeline, out StringBuilder sent)
    {
        var simulator = new Simulator(Desk.FixtureOf(Busy).Project);
        var log = sent = new();
        simulator.Traffic += traffic => log.Append(Encoding.Latin1.GetString(traffic.Bytes));
        return new(simulator, timeline);
    }
}
