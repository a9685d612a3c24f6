using Itex.Preview.Debugging;

namespace Itex.Preview.Tests.Debugging;

public class ValueTests
{
    private const string Program = """
        SETUP(RS2) { rxi = Y; proc = CR; }
        VAR(n, 5, U8); VAR(name, "a\\0D", TXT); VAR(half, 0.5, FLT2); VAR(grid, 0, S16, 2, 300); VAR(aim > "n", PTR);
        LOAD(grid.1.200, -7);
        INT(onLine, RS2RXC, [LOAD(name, RS2);]);
        PAGE(home, black) { POSN(10, 20); TEXT(shown, "hi", label); }
        SHOW(home);
        LOAD(n, n);
        CALC(n, n, 1, "+");
        LOAD(half, ADC1);
        """;

    private TestDebugger debugger = null!;

    private DebugSession Session => debugger.Session;

    [SetUp]
    public async Task StopAfterStartUp()
    {
        debugger = new(Program);
        await debugger.StartAsync(debugger.OnLine("CALC(n"));
        debugger.Next<StoppedEvent>();
    }

    [TearDown]
    public void End() => debugger.Dispose();

    [Test]
    public async Task The_scopes_list_variables_components_and_hardware()
    {
        var scopes = await Session.ScopesAsync();

        Assert.That(scopes.Select(scope => scope.Name), Is.EqualTo(["Variables", "Components of home", "Hardware"]));
        Assert.That(
            await ListAsync(scopes[0].Reference),
            Is.EqualTo(["n = 5", @"name = ""a\\0D""", "half = 0.50", "grid = […]", "aim = > n: 5"]));
        Assert.That(await ListAsync(scopes[1].Reference), Is.EqualTo(["shown = \"hi\""]));
        Assert.That(await ListAsync(scopes[2].Reference), Does.Contain("Time = 0 ms").And.Contain("ADC1 = 0"));
    }

    [Test]
    public async Task An_array_comes_in_pages_and_a_pointer_with_its_target()
    {
        var row = (await Session.VariablesAsync((await Session.EvaluateAsync("grid")).Reference))[1];

        Assert.That((row.Elements, row.Type), Is.EqualTo((300, "S16[300]")));
        Assert.That(await ListAsync(row.Reference, 199, 2), Is.EqualTo(["199 = 0", "200 = -7"]));
        Assert.That(await ListAsync(row.Reference, 299, 100), Is.EqualTo(["299 = 0"]));
        Assert.That(await ListAsync((await Session.EvaluateAsync("aim")).Reference), Is.EqualTo(["n = 5"]));
    }

    [TestCase("name", "a\r")]
    [TestCase("half", "0.50")]
    [TestCase("aim", "5")]
    [TestCase("grid.1.200", "-7")]
    [TestCase("shown", "hi")]
    [TestCase("n > 4", "1")]
    [TestCase("n + 2", "7")]
    [TestCase("%H02%n", "05")]
    public async Task A_value_is_given_as_the_program_would_print_it(string expression, string expected) =>
        Assert.That(await debugger.ValueAsync(expression), Is.EqualTo(expected));

    [TestCase("nope", "'nope'")]
    [TestCase("WOBBLE", "'WOBBLE' is not defined.")]
    [TestCase("n > WOBBLE", "'WOBBLE' is not defined.")]
    [TestCase("SYSTEM.wobble", "The parameter 'SYSTEM.wobble' is not simulated.")]
    [TestCase("grid.2", "The index 2 is outside 'grid'")]
    [TestCase("LOAD(n, 1)", "is not a name, a value or a condition")]
    [TestCase("", "is not a name, a value or a condition")]
    [TestCase("n / 0", "zero")]
    public void What_has_no_value_is_refused(string expression, string expected) =>
        Assert.That(() => Session.EvaluateAsync(expression), Throws.TypeOf<DebugException>().With.Message.Contains(expected));

    [Test]
    public async Task Looking_at_a_port_leaves_its_bytes_for_the_program()
    {
        await Session.SetLineBreakpointsAsync(debugger.File, [debugger.OnCommand("LOAD(name, RS2)")]);
        await debugger.InputAsync(new("send", Name: "RS2", Text: @"abc\\0D"));
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);

        Assert.That(await debugger.ValueAsync("RS2"), Does.StartWith("abc"));
        await debugger.ContinueAsync();
        Assert.That(await debugger.ValueAsync("name"), Does.StartWith("abc"));
    }

    [TestCase("n", "9", "9")]
    [TestCase("name", "\"b c\"", "\"b c\"")]
    [TestCase("grid.0.3", "-2", "-2")]
    [TestCase("aim", "half", "> half: 0.50")]
    [TestCase("ADC1", "300", "300")]
    public async Task A_value_can_be_set(string name, string text, string expected) =>
        Assert.That((await Session.SetValueAsync(parent: null, name, text)).Value, Is.EqualTo(expected));

    [Test]
    public async Task A_pin_that_is_set_waits_for_the_present_work_and_says_so()
    {
        await Session.SetValueAsync(parent: null, "K03", "1");
        Assert.That(debugger.Output.Last(), Does.StartWith("K03 gets its new value once"));

        await debugger.ContinueAsync();
        Assert.That(await debugger.ValueAsync("K03"), Is.EqualTo("1"));
    }

    [TestCase("n", "many", "'many' is not a number.")]
    [TestCase("grid", "1", "'grid' cannot be set. Set one of its elements.")]
    [TestCase("aim", "n\"); LOAD(n, 1", "is not a name")]
    public void A_bad_value_is_refused(string name, string text, string expected) =>
        Assert.That(() => Session.SetValueAsync(parent: null, name, text), Throws.TypeOf<DebugException>().With.Message.Contains(expected));

    [Test]
    public async Task A_command_from_the_console_is_part_of_the_timeline()
    {
        await Session.RunInConsoleAsync("""LOAD(n, 20); CALC(n, n, 2, "*")""");
        Assert.That(await debugger.CommandAsync(), Does.StartWith("CALC(n, n, 1"));
        await debugger.MoveAsync(Movement.StepOver);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("41"));

        await debugger.MoveAsync(Movement.StepBack);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("40"));
        await debugger.MoveAsync(Movement.StepBack);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("5"));
        await debugger.MoveAsync(Movement.Continue, StopReason.Breakpoint);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("40"));
    }

    [TestCase("""CALC(n, 1, 0, "/");""", "zero")]
    [TestCase("LOAD(n, ", "")]
    [TestCase("LOOP(a, 60000) { LOOP(b, 60000) { LOAD(half, 1); } }", "limit")]
    public async Task A_failing_command_from_the_console_does_not_stop_the_program(string text, string expected)
    {
        Assert.That(() => Session.RunInConsoleAsync(text), Throws.TypeOf<DebugException>().With.Message.Contains(expected));

        await debugger.MoveAsync(Movement.StepOver);
        Assert.That(await debugger.ValueAsync("n"), Is.EqualTo("6"));
    }

    private async Task<IEnumerable<string>> ListAsync(int reference, int start = 0, int? count = null) =>
        (await Session.VariablesAsync(reference, start, count)).Select(variable => $"{variable.Name} = {variable.Value}");
}
