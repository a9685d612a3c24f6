using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class ScenarioTests
{
    private const string Name = "taps.itextest.json";

    private const string Steps = """
        { "tap": "add" }, { "expect": { "sent": { "RS2": "1" } } }, { "wait": 3600000 },
        { "tap": "add" }, { "expect": { "sent": { "RS2": "2" }, "values": { "count": 2 } } }
        """;

    private static readonly DebugLaunch Launch = new(Program: null) { Scenario = Fixture.PathOf(Name) };

    [TestCase(true)]
    [TestCase(false)]
    public async Task A_scenario_gives_the_inputs_and_still_passes_after_going_back(bool hasPreview)
    {
        using var debugger = Open(Steps, hasPreview);
        await debugger.StartAsync(Launch with { ReportsSentBytes = true }, debugger.OnLine("FUNC(fnAdd)"));
        debugger.Next<StoppedEvent>();
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        Assert.That((await debugger.ValueAsync("count"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("1", "3600000")));

        await debugger.MoveAsync(Movement.ReverseContinue, StopReason.Breakpoint);
        Assert.That((await debugger.ValueAsync("count"), await debugger.ValueAsync("CNTRUN")), Is.EqualTo(("0", "0")));
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        await debugger.MoveAsync(Movement.StepOver);
        await debugger.MoveAsync(Movement.StepBack);
        await debugger.ContinueAsync();

        Assert.That(debugger.Next<EndedEvent>().ExitCode, Is.Zero);
        Assert.That(debugger.Output, Is.EqualTo(["RS2: 1", "RS2: 2", "The scenario has passed."]));
    }

    [Test]
    public async Task A_failed_check_ends_a_session_with_no_preview()
    {
        using var debugger = Open("""{ "tap": "add" }, { "expect": { "values": { "count": 5 } } }, { "tap": "add" }""", hasPreview: false);
        await debugger.StartAsync(Launch);

        Assert.That(debugger.Next<EndedEvent>().ExitCode, Is.EqualTo(1));
        Assert.That(debugger.Output.Single(), Does.StartWith("Step 2 (expect): 'count'"));
    }

    [Test]
    public async Task In_the_preview_a_failed_check_stops_so_that_its_cause_can_be_found()
    {
        using var debugger = Open("""{ "tap": "add" }, { "expect": { "values": { "count": 5 } } }""", hasPreview: true);
        await debugger.StartAsync(Launch);
        Assert.That(await debugger.NextStopAsync(StopReason.Error), Is.EqualTo("\"count\""));

        await debugger.Session.SetDataBreakpointsAsync([new("count")]);
        Assert.That(await debugger.MoveAsync(Movement.ReverseContinue, StopReason.DataBreakpoint), Does.StartWith("CALC(count"));
        await debugger.Session.SetDataBreakpointsAsync([]);
        await debugger.Session.SetValueAsync(parent: null, "count", "4");
        await debugger.ContinueAsync();

        Assert.That(debugger.Next<EndedEvent>().ExitCode, Is.Zero);
    }

    [Test]
    public async Task A_missing_image_stops_a_scenario_as_it_stops_the_test()
    {
        using var debugger = new TestDebugger($$"""
            LIB(logo, "SDHC/logo.png");
            //- {{Name}}
            { "steps": [ { "wait": 1 } ] }
            """);
        await debugger.StartAsync(Launch);

        Assert.That(await debugger.NextStopAsync(StopReason.Error), Does.StartWith("LIB(logo"));
    }

    [Test]
    public async Task A_restart_plays_the_scenario_from_its_first_step()
    {
        using var debugger = Open(Steps, hasPreview: false);
        await debugger.StartAsync(Launch with { StopOnEntry = true }, debugger.OnLine("FUNC(fnAdd)", new(HitCount: "2")));
        Assert.That(await debugger.NextStopAsync(StopReason.Entry), Does.StartWith("STYLE(black"));
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);

        await debugger.Session.RestartAsync();

        debugger.Next<ContinuedEvent>();
        await debugger.NextStopAsync(StopReason.Entry);
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        Assert.That(await debugger.ValueAsync("count"), Is.EqualTo("1"));
    }

    [TestCase("TU480A.mnu", "none.itextest.json", "There is no scenario")]
    [TestCase("none.mnu", null, "There is no file")]
    [TestCase(null, null, "Set \"program\"")]
    [TestCase(null, Name, "taps.itextest.json:1: ")]
    public void A_launch_with_nothing_to_run_is_refused(string? program, string? scenario, string expected)
    {
        using var debugger = Open("""{ "jump": 1 }""", hasPreview: false);
        var launch = new DebugLaunch(program is null ? null : Fixture.PathOf(program))
        {
            Scenario = scenario is null ? null : Fixture.PathOf(scenario),
        };

        Assert.That(() => debugger.Session.LaunchAsync(launch), Throws.TypeOf<DebugException>().With.Message.Contains(expected));
    }

    /// <summary>The clock of its preview runs, since a scenario waits while it is paused.</summary>
    private static TestDebugger Open(string steps, bool hasPreview)
    {
        var program = TestSession.Counter.Replace("count);;", "count);; LOAD(RS2, count);", StringComparison.Ordinal);
        var debugger = new TestDebugger($$"""
            {{program}}
            //- {{Name}}
            { "steps": [ {{steps}} ] }
            """, hasPreview);
        debugger.Host.Post(session => session.ChangeView(new() { Speed = 1_000_000 }));
        return debugger;
    }
}
