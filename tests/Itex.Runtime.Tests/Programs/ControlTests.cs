namespace Itex.Runtime.Tests.Programs;

public sealed class ControlTests
{
    [TestCase("""IF(2=2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(2==3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(2<>3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(2!=2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(2<3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(10>9 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(3<=3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(2>=3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(1.5>1 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("a"="a" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("a"="A" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF("10"<"9" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"<>"abd" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("10">9 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"=0 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(2+-2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(n+1 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(3-3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(2*0 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(1/2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(4/2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(7%2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(6 % 2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(6&1 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(6&2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(0|0 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(5^5 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(2&&4 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(2&&0 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(0||4 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(3=-n ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(f=-n ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"~="xyz" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"~=3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"~<4 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF("abc"~>"abcd" ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF("abc"~!3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(1=1 AND 2=3 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    [TestCase("""IF(1=2 OR 2=2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(1=1 OR 1=2 AND 1=2 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "yes")]
    [TestCase("""IF(1=2 and 1/0 ? [LOAD(RS2,"yes");] : [LOAD(RS2,"no");]);""", "no")]
    public void Operators_of_if(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""FUNC(a){LOAD(RS2,"a");} FUNC(b){LOAD(RS2,"b"); RUN(a);} RUN(b,a);""", "baa")]
    [TestCase("""FUNC(a){RUN(b);} FUNC(b){LOAD(RS2,"b");} RUN(a);""", "b")]
    [TestCase("""FUNC(a){LOAD(RS2,"a");} FUNC(b){LOAD(RS2,"b");} IF(1=2?a:b); IF(1=2?a); IF(1=1?a);""", "ba")]
    [TestCase("""FUNC(a){LOAD(p>"b");} FUNC(b){LOAD(RS2,"b");} VAR(p>"a",PTR); RUN(p,p);""", "b")]
    [TestCase("RUN([LOAD(RS2,1); LOAD(RS2,2);]); RUN([LOAD(RS2,3),LOAD(RS2,4)]);", "1234")]
    [TestCase("""FUNC(down){LOAD(RS2,n); CALC(n,n,1,"-"); IF(n>0?down);} LOAD(n,5); RUN(down);""", "54321")]
    public void Functions(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOAD(t,"VAR(v,4,U8);LOAD(RS2,v);"); RUN(t); LOAD(RS2,v);""", "44")]
    [TestCase("""LOAD(t,"LOAD(RS2,\\22x\\22)"); RUN(t); LOAD(t,"LOAD(RS2,2);"); RUN(t);""", "x2")]
    [TestCase("""FUNC(case2){LOAD(RS2,"two");} LOAD(n,2); LOAD(t,"case",n); RUN(t);""", "two")]
    [TestCase("""RUN(t); LOAD(RS2,"on");""", "on")]
    public void Running_text(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOOP(l,3){LOAD(RS2,"x");} LOOP(l,2){LOOP(m,2){LOAD(RS2,"y");}}""", "xxxyyyy")]
    [TestCase("""LOAD(n,2); LOOP(l,n){LOAD(n,9); LOAD(RS2,"x");}""", "xx")]
    [TestCase("""LOOP(l,n){LOAD(RS2,"x");} LOAD(RS2,".");""", ".")]
    [TestCase("""LOOP(l,9){CALC(n,n,1,"+"); IF(n=3?[EXIT(l);]); LOAD(RS2,n);} LOAD(RS2,".");""", "12.")]
    [TestCase("""LOOP(a,2){LOOP(b,5){LOAD(RS2,"b"); EXIT();} LOAD(RS2,"a");}""", "baba")]
    [TestCase("""LOOP(a,2){LOOP(b,5){LOAD(RS2,"b"); EXIT(a);} LOAD(RS2,"a");}""", "b")]
    [TestCase("""FUNC(g){LOOP(l,3){LOAD(RS2,"l"); EXIT(g);} LOAD(RS2,"g");} RUN(g); LOAD(RS2,".");""", "l.")]
    [TestCase("""FUNC(g){IF(1=1?[EXIT();]); LOAD(RS2,"g");} LOOP(l,2){RUN(g); LOAD(RS2,"l");}""", "ll")]
    [TestCase("""FUNC(never){LOOP(l,2){}} EXIT(l); LOAD(RS2,".");""", ".")]
    public void Loops(string program, string expected) => Desk.Check(program, expected);

    [TestCase("""LOAD(RS2,"a"); WAIT(100); LOAD(RS2,"b");""", "a", 99)]
    [TestCase("""LOAD(RS2,"a"); WAIT(100); LOAD(RS2,CNTRUN);""", "a100", 100)]
    [TestCase("LOOP(l,FOREVER){LOAD(RS2,CNTRUN);}", "0123", 3)]
    [TestCase("""LOOP(l,FOREVER){LOAD(RS2,CNTRUN," "); WAIT(10);}""", "0 10 20 ", 25)]
    [TestCase("LOOP(l,FOREVER){LOAD(RS2,CNTRUN); WAIT(0);}", "012", 2)]
    [TestCase("FUNC(stop){EXIT(l);} INT(i,TIMER0,stop); LOAD(TIMER0,5); LOOP(l,FOREVER){WAIT(100);} LOAD(RS2,CNTRUN);", "5", 9)]
    public void Waiting(string program, string expected, int milliseconds) => Desk.Check(program, expected, milliseconds);

    [TestCase("LOAD(RS2,1); INC(\"SDHC/One.mnu\",\"NAND/two.mnu\"); LOAD(RS2,4);\n//- ONE.MNU\nLOAD(RS2,2);\n//- two.mnu\nLOAD(RS2,3);")]
    public void Included_files_run_in_reading_order(string program) => Desk.Check(program, "1234");

    [Test]
    public void The_outcome_does_not_depend_on_the_step_budget()
    {
        const string Program = """
            INT(i,TIMER0,[LOAD(RS2,"t"); WAIT(2); LOAD(RS2,"u");]); LOAD(TIMER0,3,0);
            PAGE(p,stPage){ LOOP(a,FOREVER){ LOOP(b,3){ CALC(n,9,"RND"); LOAD(RS2,n); } } } SHOW(p);
            LOOP(c,FOREVER){ LOAD(RS2,"c"); WAIT(4); }
            """;
        var sliced = new Desk(Program, starts: false);
        var pauses = 0;
        while (sliced.Module.AdvanceTo(30, stepBudget: 1) == RunState.Paused)
        {
            pauses++;
        }

        Assert.That(pauses, Is.GreaterThan(100));
        Assert.That(sliced.Sent(), Is.EqualTo(new Desk(Program).Wait(30).Sent()));
    }

    [Test]
    public void A_cancelled_run_can_go_on()
    {
        var desk = new Desk("LOOP(l,FOREVER){ LOAD(RS2,\"x\"); WAIT(10); }");
        using var cancellation = new CancellationTokenSource();
        desk.Module.Traffic += _ => cancellation.Cancel();

        Assert.That(
            () => desk.Module.Advance(long.MaxValue, cancellation: cancellation.Token),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(desk.Module.AdvanceTo(30), Is.EqualTo(RunState.Reached));
        Assert.That(desk.Sent(), Is.EqualTo("xxxx"));
    }
}
