using Itex.Runtime.Exploring;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Tests.Exploring;

/// <summary>Each program has one way to its fault, or one shortest way, which is worked out by hand.</summary>
public sealed class ExplorerTests
{
    private const string Start = """
        STYLE(st,Page){} VAR(n,0,S32); VAR(m,0,S32); VAR(zero,0,U8); VAR(a,0,U8,8); VAR(t,"",TXT); VAR(u,"",TXT);
        FUNC(fnStop) { CALC(m,1,zero,"/"); }

        """;

    private const string Host = "SETUP(RS2){ rxi=Y; proc=CR; procDel=Y; } INT(intHost,RS2RXC,fnHost);";

    [Test]
    public void The_ninth_tap_runs_past_an_array()
    {
        var program = Page(Key("keyAdd", "LOAD(a.n,1); CALC(n,n,1,\"+\");"), Key("keyClear", "LOAD(n,0);"));
        Assert.That(StepsTo(program), Is.EqualTo("Tap keyAdd 9 times."));
    }

    [Test]
    public void A_setting_is_turned_down_on_one_page_and_divided_by_on_another()
    {
        var program = $$"""
            LOAD(n,40);
            PAGE(pgSetup,st){ {{Key("keyDown", "IF(n>0?[CALC(n,n,1,\"-\");]);")}} {{Key("keyBack", "SHOW(pgHome);")}} }
            {{Page(Key("keySetup", "SHOW(pgSetup);"), Key("keyUse", "CALC(m,100,n,\"/\");"))}}
            """;
        Assert.That(StepsTo(program), Is.EqualTo("Tap keySetup. Tap keyDown 40 times. Tap keyBack. Tap keyUse."));
    }

    [TestCase("LOAD(t,t,\"#\");", "IF(t=\"7391\"?fnStop); LOAD(t,\"\");")]
    [TestCase("CALC(n,n,10,\"*\"); CALC(n,n,#,\"+\");", "IF(n=7391?fnStop); LOAD(n,0);")]
    public void It_gets_through_a_code_on_a_keypad(string digit, string enter)
    {
        var digits = Enumerable.Range(0, 10).Select(i => Key($"key{i}", digit.Replace("#", $"{i}", StringComparison.Ordinal)));
        Assert.That(StepsTo(Page([.. digits, Key("keyOk", enter)])), Is.EqualTo("Tap key7. Tap key3. Tap key9. Tap key1. Tap keyOk."));
    }

    [Test]
    public void It_gets_through_a_code_on_keys_that_do_not_say_what_they_type()
    {
        var digits = Enumerable.Range(0, 10).Select(i => Key($"key{(char)('A' + i)}", $"LOAD(n,{i}); LOAD(t,t,n);"));
        var program = Page([.. digits, Key("keyOk", "IF(t=\"7391\"?fnStop); LOAD(t,\"\");")]);
        Assert.That(StepsTo(program, runs: 4_000), Is.EqualTo("Tap keyH. Tap keyD. Tap keyJ. Tap keyB. Tap keyOk."));
    }

    [TestCase("IF(n=4711?fnStop);", "4711")]
    [TestCase("CALC(n,n,617,\"+\"); CALC(n,n,1500,\"-\"); CALC(m,1,n,\"/\");", "883")]
    [TestCase("IF(t=\"TURBO\"?fnStop);", "TURBO")]
    public void It_finds_the_value_after_a_name_in_a_message(string use, string value)
    {
        var program = $$"""
            FUNC(fnSpeed) { LOAD(n,t); {{use}} }
            FUNC(fnHost) { LOAD(t,RS2); CALC(u,t,"=","SPLIT"); IF(u="SPEED"?fnSpeed); } {{Host}}
            """;
        Assert.That(StepsTo(program), Is.EqualTo($"Send \"SPEED={value}\\r\" to RS2."));
    }

    [Test]
    public void A_packet_of_bytes_has_the_length_that_the_port_expects()
    {
        const string Program = """
            FUNC(fnHost) { LOAD(a,RS2); IF(a.0=2 AND a.1=65 AND a.2=200?fnStop); }
            SETUP(RS2){ rxi=Y; procNum=3; } INT(intHost,RS2RXC,fnHost);
            """;
        Assert.That(StepsTo(Program), Is.EqualTo("Send \"\\u0002AÈ\" to RS2."));
    }

    [TestCase("INT(intPin,K03,fnStop); SETUP(KEYIO){ active=8; inp=8; }", "Set K03 to 1.")]
    [TestCase("INT(intTurn,ENC1,[IF(ENC1VAL=-37?fnStop);]);", "Set ENC1VAL to -37.")]
    [TestCase("INT(intTick,TIMER0,[IF(ADC1=1023?fnStop);]); LOAD(TIMER0,1000,0);", "Set ADC1 to 1023. Wait 1 second.")]
    [TestCase("INT(intTick,TIMER0,[CALC(n,n,1,\"+\"); IF(n=7200?fnStop);]); LOAD(TIMER0,1000,0);", "Wait 2 hours.")]
    [TestCase("VAR(starts,0,U8E); LOAD(a.starts,1); CALC(starts,starts,1,\"+\");", "8 times: switch the power off and on.")]
    [TestCase("STYLE(sk,Key){type=keyio;} PAGE(pg,st){ KEY(keyGo,fnStop,K01,K02,sk); } SHOW(pg);", "Tap keyGo.")]
    public void It_uses_the_hardware_and_time(string program, string steps) => Assert.That(StepsTo(program), Is.EqualTo(steps));

    [Test]
    public void Steps_that_only_let_time_pass_become_one_wait()
    {
        var program = $$"""
            PAGE(pgBusy,st){ {{Key("keyIdle", "LOAD(n,1);")}} LOOP(lp,FOREVER){ IF(CNTMINS=2?fnStop); } }
            {{Page(Key("keyOpen", "SHOW(pgBusy);"))}}
            """;
        Assert.That(StepsTo(program, runs: 100), Is.AnyOf("Tap keyOpen. Wait 2 minutes.", "Wait 2 minutes. Tap keyOpen."));
    }

    [Test]
    public void It_sets_the_clock_to_the_end_of_a_year()
    {
        var program = Page(Key("keyLog", "IF(RTCMONTHS=12 AND RTCDAYS=31?fnStop);"));
        Assert.That(StepsTo(program), Does.Match(@"^Set the clock to \d{4}-12-31 [\d:]+\. Tap keyLog\.$"));
    }

    [Test]
    public void It_touches_the_last_pixel_of_a_key_that_reads_the_position()
    {
        // The key covers x from 60 to 140, and only 140 gives the index 8.
        const string Program = """
            PAGE(pg,st){ POSN(100,50); KEY(keySlide,[CALC(n,TOUCHX,60,"-"); CALC(n,n,10,"/"); LOAD(a.n,1);],81,20,TOUCH); } SHOW(pg);
            """;
        Assert.That(StepsTo(Program), Does.Match(@"^Tap the screen at 140, \d+\.$"));
    }

    [TestCase("FUNC(fnWork) { LOOP(lpA,60000) { LOOP(lpB,60000) { LOAD(n,1); LOAD(n,2); } } }", "one instant")]
    [TestCase("FUNC(fnWork) { RUN(fnMore); } FUNC(fnMore) { RUN(fnWork); }", "call depth")]
    public void Work_that_never_ends_is_one_fault_from_wherever_it_starts(string work, string message)
    {
        var page = Page(Key("keyA", "RUN(fnWork);"), Key("keyB", "LOAD(n,1); LOOP(lpOnce,1) { LOAD(n,2); } RUN(fnWork);"));
        var result = Explore(work + page, 60);
        Assert.That(result.Faults.Select(fault => fault.Error.Message), Has.One.Items.And.All.Contain(message));
        Assert.That(result.Faults[0].Steps, Has.Length.EqualTo(1));
    }

    [Test]
    public void Long_work_that_ends_is_no_fault_and_hides_none()
    {
        var program = Page(Key("keyA", "LOOP(lp,80000) { LOAD(m,1); } LOAD(n,1);"), Key("keyB", "IF(n=1?fnStop);"));
        Assert.That(StepsTo(program, runs: 100), Is.EqualTo("Tap keyA. Tap keyB."));
    }

    [Test]
    public void It_sets_no_variable_and_no_output_and_sends_no_command()
    {
        var program = $$"""
            SETUP(RS2){ rxi=C; } SETUP(KEYIO){ active=1; inp=0; } LOAD(t,"RUN(fnStop);"); VAR(ADC2,0,U8);
            {{Page(Key("keyUse", "IF(n=5 OR K00=1 OR ADC2>0?fnStop);"))}}
            """;
        var tap = new TapStep(new("keyUse"));
        ScenarioStep[] shortCuts = [Set("n", 5), Set("K00", 1), Set("ADC2", 1), new SendStep([new("RS2", "RUN(fnStop);\r")])];
        var result = Explore(program, 200, [.. shortCuts.Select(step => new Scenario([step, tap]))]);
        Assert.That(result.Faults, Is.Empty);
    }

    [Test]
    public void It_starts_from_the_scenarios()
    {
        // No guess comes to the checksum of this text, 0xCBF43926 being the CRC-32 of "123456789".
        var program = $$"""
            VAR(sum,0,U32); FUNC(fnHost) { LOAD(t,RS2); CALC(sum,t,"","CRC32"); IF(sum=\\CBF43926?[SHOW(pgIn);]); } {{Host}}
            PAGE(pgIn,st){ {{Key("keyIn", "RUN(fnStop);")}} }
            """;
        var login = new Scenario([new SendStep([new("RS2", "123456789\r")])]);
        Assert.That(Explore(program, 200).Faults, Is.Empty);
        Assert.That(Explore(program, 200, login).Faults.Single().Sentences, Is.EqualTo(["Send \"123456789\\r\" to RS2.", "Tap keyIn."]));
    }

    [Test]
    public void A_program_that_stops_at_start_up_gets_that_one_message()
    {
        var result = Explore("RUN(fnStop);" + Page(Key("keyA", "LOAD(a.9,1);")), 100);
        Assert.That((result.Runs, result.StopsAtStartUp, result.NotReached.Length), Is.EqualTo((1, true, 0)));
    }

    [Test]
    public void It_lists_what_it_did_not_reach_or_leave()
    {
        var result = Explore(
            $$"""
            PAGE(pgTrap,st){} PAGE(pgLost,st){ {{Key("keyLost", "RUN(fnStop);")}} }
            PAGE(pgSplash,st){} INT(intBack,TIMER0,[SHOW(pgHome);]);
            {{Page(Key("keyTrap", "SHOW(pgTrap);"), Key("keySplash", "SHOW(pgSplash); LOAD(TIMER0,3000,1);"))}}
            """,
            200);
        Assert.That(result.NotReached.Select(part => part.Name), Is.EqualTo(["pgLost", "keyLost", "fnStop"]));
        Assert.That(result.NeverLeft.Select(part => part.Name), Is.EqualTo(["pgTrap"]));
    }

    [Test]
    public void The_result_depends_on_the_seed_and_not_on_the_threads()
    {
        var project = Fixture.Parse(Start + Page(Key("keyAdd", "LOAD(a.n,1); CALC(n,n,1,\"+\");"), Key("keyClear", "LOAD(n,0);"))).Project;
        var onOne = HitsWith(threads: 1, seed: 5);
        Assert.That(HitsWith(threads: 8, seed: 5), Is.EqualTo(onOne));
        Assert.That(HitsWith(threads: 1, seed: 6), Is.Not.EqualTo(onOne));

        long[] HitsWith(int threads, int seed) =>
            Explorer.Explore(project, new() { Runs = 300, Threads = threads, Seed = seed }).Coverage.Hits.ToArray();
    }

    private static SetStep Set(string name, int value) => new([new(name, ScenarioValue.Of(value))]);

    private static string Key(string name, string commands) => $"POSN(+30,+0); KEY({name},[{commands}],20,20,TOUCH);";

    private static string Page(params string[] keys) => $"PAGE(pgHome,st){{ POSN(0,50); {string.Concat(keys)} }} SHOW(pgHome);";

    private static ExploreResult Explore(string program, int runs, params ImmutableArray<Scenario> scenarios) =>
        Explorer.Explore(Fixture.Parse(Start + program).Project, new() { Runs = runs, Scenarios = scenarios });

    private static string StepsTo(string program, int runs = 1_000)
    {
        var faults = Explore(program, runs).Faults;
        Assert.That(faults, Has.Length.EqualTo(1));
        return faults[0].Steps.IsEmpty ? faults[0].Error.Message : string.Join(' ', faults[0].Sentences);
    }
}
