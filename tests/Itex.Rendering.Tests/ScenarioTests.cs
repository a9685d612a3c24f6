using Itex.Rendering.Scenarios;
using Itex.Runtime.Scenarios;

namespace Itex.Rendering.Tests;

public sealed class ScenarioTests
{
    private const string Program = """
        SETUP(RS2){rxi=Y;proc=\\0D;procDel=Y;}
        VAR(count,0,U8); VAR(kept,0,U8E); VAR(ups,0,U8); VAR(line,"",TXT); VAR(sum,0,FLT1); VAR(list,0,U8,3); VAR(x,0,U16);
        STYLE(ps,Page){} STYLE(ts,Text){} STYLE(ks,Key){delay=500;repeat=100;}
        FUNC(more){ CALC(count,count,1,"+"); LOAD(kept,count); TEXT(label,count);; }
        FUNC(echo){ LOAD(line,RS2); LOAD(RS2,"<",line,">"); }
        FUNC(fault){ CALC(count,1,x,"/"); }
        PAGE(other,ps){ KEY(keyOther,more,10,10,TOUCH,5,5); }
        PAGE(main,ps){
          TEXT(label,"0",ts,50,50); TEXT(secret,"\\01ab\\05",ts,50,80); TEXT(hidden,"",ts); HIDE(hidden);
          KEY(keyMore,more,40,40,ks,100,100);
          KEY(keyBoth,[LOAD(ups,1);],[LOAD(ups,2); LOAD(x,TOUCHX);],40,40,TOUCH,200,100);
          KEY(keyGo,[SHOW(other);],40,40,TOUCH,300,100);
          KEY(keyFault,fault,40,40,TOUCH,400,100);
        }
        INT(rx,RS2RXC,echo); CALC(sum,0.1,0.2,"+"); LOAD(RS2,"hi"); SHOW(main);
        """;

    [TestCase("""{"tap":"keyMore"},{"tap":[100,100]},{"tap":[0,0]},{"expect":{"values":{"count":2,"label":"2"}}}""")]
    [TestCase("""{"hold":"keyMore","for":750},{"wait":1000},{"expect":{"values":{"count":4}}}""")]
    [TestCase(
        """{"press":"keyBoth"},{"expect":{"values":{"ups":1}}},{"drag":[210,100]},{"release":true},{"expect":{"values":{"ups":2,"x":210}}}""")]
    [TestCase("""{"tap":"keyGo"},{"expect":{"page":"other","visible":{"main":false,"label":false,"keyOther":true}}}""")]
    [TestCase("""{"expect":{"visible":{"label":true,"hidden":false}}}""")]
    [TestCase("""{"send":{"rs2":"é\r"}},{"expect":{"sent":{"RS2":"hi<é>"}}},{"expect":{"sent":{"RS2":""}}}""")]
    [TestCase("""{"set":{"count":7,"line":"a","list":[1,2,3]}},{"expect":{"values":{"count":7,"line":"a","list.2":3,"list":[1,2,3]}}}""")]
    [TestCase("""{"clock":"2024-02-28 23:59:59"},{"wait":1000},{"expect":{"values":{"RTCDAYS":29,"RTCHOURS":0}}}""")]
    [TestCase("""{"tap":"keyMore"},{"powerCycle":true},{"expect":{"page":"main","values":{"count":0,"kept":1}}}""")]
    [TestCase("""{"expect":{"values":{"sum":0.3,"secret":"**","label":0,"SYSTEM.bled":100}}}""")]
    public void Steps_drive_the_program(string steps) => Assert.That(Run(steps).Failures, Is.Empty);

    [TestCase("""{"expect":{"values":{"count":1}}}""", "Step 1 (expect): 'count': expected 1, actual 0.")]
    [TestCase("""{"expect":{"values":{"line":0}}}""", "'line': expected 0, actual \"\".")]
    [TestCase("""{"expect":{"values":{"secret":"ab"}}}""", "expected \"ab\", actual \"**\".")]
    [TestCase("""{"expect":{"values":{"list":0}}}""", "'list' is an array")]
    [TestCase("""{"expect":{"page":"other"}}""", "The page: expected \"other\", actual \"main\".")]
    [TestCase("""{"expect":{"visible":{"hidden":true}}}""", "'hidden': expected visible, actual not visible.")]
    [TestCase("""{"expect":{"sent":{"RS2":"ho\r"}}}""", "Sent on RS2: expected \"ho\\r\", actual \"hi\".")]
    [TestCase("""{"expect":{"values":{"cuont":0}}}""", "'cuont' is not defined. Did you mean 'count'?")]
    [TestCase("""{"expect":{"visible":{"nothing":false}}}""", "'nothing' is not defined")]
    [TestCase("""{"expect":{"page":"nowhere"}}""", "'nowhere' is not defined")]
    [TestCase("""{"expect":{"sent":{"RS9":""}}}""", "'RS9' is not a port")]
    [TestCase("""{"set":{"nothing":1}}""", "'nothing' is not defined")]
    [TestCase("""{"wait":1},{"tap":"keyNone"},{"tap":"keyNone"}""", "Step 2 { \"tap\": \"keyNone\" }: 'keyNone' is not defined")]
    [TestCase("""{"tap":"keyOther"}""", "is not on 'main'")]
    [TestCase("""{"tap":[480,0]}""", "off the 480x272 screen")]
    [TestCase("""{"release":true}""", "Nothing is pressed")]
    [TestCase("""{"press":"keyMore"},{"release":"keyGo"}""", "'keyGo' is not the key that was pressed")]
    [TestCase("""{"tpa":"keyMore"}""", "'tpa' is not a step")]
    public void What_does_not_hold_or_is_unknown_fails(string steps, string message) =>
        Assert.That(Run(steps).Failures.Single().Message, Does.Contain(message));

    [Test]
    public void Each_failed_check_of_a_step_has_its_place_and_values()
    {
        var failures = Run("{\"wait\":1},\n{\"expect\":{\"values\":{\n\"count\":5,\n \"kept\":6}}}").Failures;
        Assert.That(
            failures.Select(failure =>
                (failure.Step, failure.Span.Start.Line, failure.Span.Start.Character, failure.Expected, failure.Actual)),
            Is.EqualTo(new (int?, int, int, string?, string?)[] { (2, 2, 0, "5", "0"), (2, 3, 1, "6", "0") }));
    }

    [Test]
    public void A_run_time_error_fails_at_the_programs_line()
    {
        var failure = Run("""{"tap":"keyFault"}""").Failures.Single();
        Assert.That((failure.File.Name, failure.Span.Start.Line, failure.Step), Is.EqualTo((Fixture.MainFile, 5, 1)));
        Assert.That(failure.Message, Does.Contain("The program stopped").And.Contain("in function fault"));
    }

    [TestCase("SHOW(nothing);", "At start-up: The program stopped")]
    [TestCase("//- TU480A.mnu\n//- TU800A.mnu", "Set \"main\" to the file to start from")]
    [TestCase("//- lone.mnu", "not part of a project")]
    [TestCase("//- TU480A.mnu\n//- itex.json\n{ \"fnots\": {} }", "'fnots' is not a setting")]
    public void A_project_that_cannot_run_fails(string program, string message) =>
        Assert.That(Run("""{"wait":1}""", program).Failures.Single().Message, Does.Contain(message));

    [Test]
    public void Main_chooses_between_main_files() =>
        Assert.That(Run("""{"tap":[700,400]}""", "//- TU480A.mnu\n//- TU800A.mnu", "\"main\":\"tu800a.mnu\",").Failures, Is.Empty);

    private static ScenarioResult Run(string steps, string program = Program, string settings = "") => ScenarioRunner.Run(
        Fixture.Parse($"{program}\n//- tests/a.itextest.json\n{{{settings}\"steps\":[{steps}]}}").Workspace,
        Fixture.PathOf("tests/a.itextest.json"));
}
