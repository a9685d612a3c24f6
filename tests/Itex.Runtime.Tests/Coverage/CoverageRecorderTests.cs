using Itex.Runtime.Coverage;

namespace Itex.Runtime.Tests.Coverage;

/// <summary>Each expected count is worked out by hand from its program.</summary>
public sealed class CoverageRecorderTests
{
    [Test]
    public void A_command_counts_once_each_time_that_it_begins()
    {
        var counts = Run("VAR(n,0,U8); FUNC(fnA) { LOAD(n,1);; } FUNC(fnB) { LOAD(n,2); } LOOP(lp,3) { RUN(fnA,fnA); }");
        Assert.That(HitsOf(counts, CoverageKind.Command), Is.EqualTo("1 1 6 1 0 1 3"));
        Assert.That(HitsOf(counts, CoverageKind.Function), Is.EqualTo("6 0"));
    }

    [Test]
    public void An_IF_has_two_branches_even_if_only_one_is_written()
    {
        var counts = Run("""
            VAR(n,0,U8);
            LOOP(lp,5) { CALC(n,n,1,"+"); IF(n>3?[WAIT(0);]); IF(n=9?[WAIT(0);]:[WAIT(0);]); }
            FUNC(fnNever) { IF(n=1?[WAIT(0);]); }
            """);
        Assert.That(HitsOf(counts, CoverageKind.Then), Is.EqualTo("2 0 0"));
        Assert.That(HitsOf(counts, CoverageKind.Else), Is.EqualTo("3 5 0"));
    }

    [TestCase("FUNC(fnA) {} RUN(fnA);")]
    [TestCase("FUNC(fnA) {} IF(1=1?fnA);")]
    [TestCase("IF(1=1?fnA); FUNC(fnA) {}")]
    [TestCase("FUNC(fnA) {} VAR(t,\"fnA\",TXT); RUN(t);")]
    [TestCase("FUNC(fnA) {} VAR(t,\"RUN(fnA);\",TXT); RUN(t);")]
    [TestCase("FUNC(fnA) {} VAR(p>\"fnA\",PTR); RUN(p);")]
    [TestCase("FUNC(fnA) {} INT(intA,TIMER0,fnA); LOAD(TIMER0,10,1); WAIT(20);")]
    public void A_function_counts_however_it_is_called(string program) =>
        Assert.That(HitsOf(Run(program, milliseconds: 100), CoverageKind.Function), Is.EqualTo("1"));

    [Test]
    public void A_page_counts_when_it_is_shown_and_not_when_it_is_defined()
    {
        var counts = Run("STYLE(st,Page){} PAGE(pgA,st){} PAGE(pgB,st){} PAGE(pgC,st){} SHOW(pgA); SHOW(pgC); SHOW(PREV_PAGE);");
        Assert.That(HitsOf(counts, CoverageKind.Page), Is.EqualTo("2 0 1"));
    }

    [Test]
    public void Commands_in_a_text_are_not_counted()
    {
        var counts = Run("VAR(t,\"FUNC(fnA){WAIT(0);} IF(1=1?fnA);\",TXT); RUN(t);");
        Assert.That(counts.Hits.ToArray(), Is.EqualTo(new long[] { 1, 1 }));
    }

    [Test]
    public void Counts_go_on_through_pauses_and_power_cycles_and_can_be_added()
    {
        var counts = new CoverageCounts(new(Fixture.Parse("LOOP(lp,4) { WAIT(0); }").Project));
        var simulator = new Simulator(counts.Map.Project, new SimulatorOptions().WithCoverage(counts));
        RunState state;
        do
        {
            state = simulator.Advance(0, stepBudget: 1);
        }
        while (state == RunState.Paused);
        simulator.PowerCycle();
        simulator.Advance(0);

        var sum = new CoverageCounts(counts.Map);
        sum.Add(counts);
        sum.Add(counts);
        Assert.That(HitsOf(counts, CoverageKind.Command), Is.EqualTo("2 8"));
        Assert.That(HitsOf(sum, CoverageKind.Command), Is.EqualTo("4 16"));
    }

    private static CoverageCounts Run(string program, long milliseconds = 0)
    {
        var counts = new CoverageCounts(new(Fixture.Parse(program).Project));
        var simulator = new Simulator(counts.Map.Project, new SimulatorOptions().WithCoverage(counts));
        simulator.Advance(milliseconds);
        Assert.That(simulator.Error, Is.Null);
        return counts;
    }

    private static string HitsOf(CoverageCounts counts, CoverageKind kind) =>
        string.Join(' ', counts.Hits.ToArray().Where((_, index) => counts.Map.Points[index].Kind == kind));
}
