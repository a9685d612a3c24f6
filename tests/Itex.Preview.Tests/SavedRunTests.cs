using Itex.Language.Text;
using Itex.Runtime;
using Itex.Runtime.Scenarios;

namespace Itex.Preview.Tests;

public class SavedRunTests
{
    [Test]
    public void A_run_is_saved_without_thinking_time_or_labels()
    {
        const string Polling = "VAR(level, 0, U16); INT(tick, TIMER0, [LOAD(level, ADC1);]); LOAD(TIMER0, 100, 0);";
        var withLabel = TestSession.Counter.Replace("DRAW(spot", """TEXT(title, "Other", label); DRAW(spot""");
        using var preview = new TestSession(Polling + withLabel);
        preview.Wait(3000);
        preview.Tap(100, 100);
        preview.Wait(2000);
        preview.Tap(200, 100);
        preview.Wait(1000);

        Assert.That(StepsOf(preview), Is.EqualTo(new[]
        {
            """{ "expect": { "page": "home" } }""",
            """{ "tap": "add" }""",
            """{ "expect": { "page": "home", "values": { "shown": "1", "count": 1 } } }""",
            """{ "tap": "next" }""",
            """{ "expect": { "page": "other" } }""",
        }));
    }

    [Test]
    public void A_text_that_changed_out_of_view_is_checked_when_its_page_is_shown()
    {
        using var preview = new TestSession(TestSession.Counter
            .Replace("DRAW(spot", """TEXT(total, "none", label); DRAW(spot""")
            .Replace("TEXT(shown, count);;", "TEXT(total, count);;"));
        preview.Tap(100, 100);
        preview.Tap(200, 100);

        Assert.That(StepsOf(preview)[^1], Is.EqualTo("""{ "expect": { "page": "other", "values": { "total": "1" } } }"""));
    }

    [Test]
    public void A_wait_that_is_part_of_a_time_out_stays()
    {
        using var preview = new TestSession("INT(idle, TIMER0, [SHOW(home);]);"
            + TestSession.Counter.Replace("SHOW(other);", "SHOW(other); LOAD(TIMER0, 5000, 1);"));
        preview.Wait(700);
        preview.Tap(200, 100);
        preview.Wait(3000);
        preview.Tap(5, 5);
        preview.Wait(2500);

        var steps = StepsOf(preview);

        Assert.That(steps.Where(step => step.Contains("wait")), Is.EqualTo(["""{ "wait": 3000 }""", """{ "wait": 2500 }"""]));
        Assert.That(steps[^1], Is.EqualTo("""{ "expect": { "page": "home" } }"""));
    }

    [Test]
    public void A_jump_to_a_page_is_a_step()
    {
        using var preview = new TestSession(TestSession.Counter);

        preview.Input(new("showPage", Name: "other"));

        Assert.That(StepsOf(preview)[1..], Is.EqualTo(["""{ "show": "other" }""", """{ "expect": { "page": "other" } }"""]));
    }

    [Test]
    public void Start_up_sees_the_clock_and_the_levels_that_it_saw_in_the_preview()
    {
        using var preview = new TestSession(
            "SETUP(ADC) { active = 1; } VAR(first, 0, U16); VAR(year, 0, U16); LOAD(first, ADC1); LOAD(year, RTCYEARS);"
                + TestSession.Counter);
        preview.Input(new("set", Name: "ADC1", Text: "512"));
        preview.Replace("count, 1,", "count, 5,");

        Assert.That(StepsOf(preview)[^1], Does.Contain("\"first\": 512").And.Contain($"\"year\": {preview.ValueOf("year")}"));
    }

    [Test]
    public void A_scenario_ends_before_a_command_from_the_debug_console()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Tap(100, 100);
        preview.Session.LoadedProgram()!.Take(new CommandStep("LOAD(count, 7);"));
        preview.Tap(200, 100);

        var saved = preview.Session.ScenarioOfRun();

        Assert.That(saved.Scenario, Does.Contain("\"add\"").And.Not.Contain("\"next\""));
        Assert.That(saved.Refusal, Does.Contain("debug console"));
    }

    [Test]
    public void Broken_source_gives_no_scenario()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.Replace("SHOW(home);", "SHOW(");

        Assert.That(preview.Session.ScenarioOfRun(), Has.Property("Scenario").Null.And.Property("Refusal").Contains("Fix the source"));
    }

    /// <summary>Also checks that the scenario can be read, and that it passes.</summary>
    private static string[] StepsOf(TestSession preview)
    {
        var saved = preview.Session.ScenarioOfRun();
        Assert.That(saved.Refusal, Is.Null);
        var (scenario, problems) = ScenarioReader.Read(ItexText.Of(saved.Scenario!));
        Assert.That(problems, Is.Empty);
        var simulator = new Simulator(preview.Session.LoadedProgram()!.Project);
        Assert.That(new ScenarioPlayer(simulator, preview.Document, (_, _) => null).Play(scenario!), Is.Empty);
        return [.. scenario!.Steps.Select(ScenarioWriter.Write)];
    }
}
