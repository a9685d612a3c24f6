namespace Itex.Runtime.Tests.Programs;

public sealed class TimeTests
{
    [TestCase("""WAIT(90061005); LOAD(RS2,CNTDAYS,CNTHOURS,CNTMINS,CNTSECS,CNTMILLI," ",CNTRUN);""", "11115 90061005", 90061005)]
    [TestCase("""WAIT(1500); RESET(RUNTIME); WAIT(20); LOAD(RS2,CNTSECS," ",CNTMILLI," ",CNTRUN);""", "0 20 1520", 2000)]
    [TestCase("""INT(i,CNTMILLI,[LOAD(RS2,CNTRUN," ");]);""", "1000 2000 ", 2500)]
    [TestCase("""INT(i,CNTMILLI,[LOAD(RS2,CNTRUN," ");]); WAIT(300); RESET(RUNTIME);""", "1300 2300 ", 2500)]
    [TestCase("INT(i,CNTSECS,[LOAD(RS2,CNTMINS);]);", "12", 120000)]
    [TestCase("INT(i,CNTMINS,[LOAD(RS2,CNTHOURS);]);", "12", 7200000)]
    [TestCase("INT(i,CNTHOURS,[LOAD(RS2,CNTDAYS);]);", "1", 86400000)]
    public void Counters(string program, string expected, int milliseconds) => Desk.Check(program, expected, milliseconds);

    [TestCase("""INT(i,TIMER0,[LOAD(RS2,CNTRUN," ");]); LOAD(TIMER0,10);""", "10 ", 99)]
    [TestCase("""INT(i,TIMER19,[LOAD(RS2,CNTRUN," ");]); LOAD(TIMER19,10,3);""", "10 20 30 ", 99)]
    [TestCase("""INT(i,TIMER3,[LOAD(RS2,CNTRUN," ");]); LOAD(TIMER3,30,0);""", "30 60 90 ", 99)]
    [TestCase("""INT(i,TIMER0,[LOAD(RS2,"x");]); LOAD(TIMER0,10,0); WAIT(25); LOAD(TIMER0,0);""", "xx", 99)]
    [TestCase("""LOAD(TIMER0,50); WAIT(20); LOAD(RS2,TIMER0," "); WAIT(40); LOAD(RS2,TIMER0);""", "30 0", 99)]
    [TestCase("""INT(i,TIMER0,late); LOAD(TIMER0,1); FUNC(late){LOAD(RS2,"x");}""", "x", 99)]
    public void Timers(string program, string expected, int milliseconds) => Desk.Check(program, expected, milliseconds);

    [TestCase("INT(i,TIMER0,[LOAD(RS2,CNTRUN);]); LOAD(TIMER0,10,0); HIDE(i); WAIT(25); SHOW(i);", "3040", 45)]
    [TestCase("""INT(i,TIMER0,[LOAD(RS2,"x"); DEL(i);]); LOAD(TIMER0,10,0);""", "x", 45)]
    [TestCase("""INT(a,TIMER0,[LOAD(RS2,"a");],1); INT(b,TIMER1,[LOAD(RS2,"b");],2); LOAD(TIMER0,5); LOAD(TIMER1,5);""", "ba", 9)]
    [TestCase(
        """INT(a,TIMER0,[WAIT(20); LOAD(RS2,"a");],1); INT(b,TIMER1,[LOAD(RS2,"b");],2); LOAD(TIMER0,1); LOAD(TIMER1,5);""",
        "ba", 99)]
    [TestCase(
        """INT(a,TIMER0,[WAIT(20); LOAD(RS2,"a");],2); INT(b,TIMER1,[LOAD(RS2,"b");],1); LOAD(TIMER0,1); LOAD(TIMER1,5);""",
        "ab", 99)]
    [TestCase("""INT(a,TIMER0,[WAIT(20); LOAD(RS2,"a");]); INT(b,TIMER1,[LOAD(RS2,"b");]); LOAD(TIMER0,1); LOAD(TIMER1,5);""", "ba", 99)]
    [TestCase("""INT(a,TIMER0,[LOAD(RS2,"(",CNTRUN); WAIT(30); LOAD(RS2,")");]); LOAD(TIMER0,10,3);""", "(10)(40)", 99)]
    public void Interrupts(string program, string expected, int milliseconds) => Desk.Check(program, expected, milliseconds);

    [TestCase("""LOAD(RTC,"2010:9:14:9:50:6"); LOAD(t,RTC); LOAD(RS2,t);""", "14 Sep 2010 09:50:06", 0)]
    [TestCase(
        """STYLE(s,Data){type=TEXT;format="jS F y, g:i a";} VAR(v,"",s); LOAD(RTC,"2011:03:02:00:05:00"); LOAD(v,RTC); LOAD(RS2,v);""",
        "2nd March 11, 12:05 am", 0)]
    [TestCase(
        """STYLE(s,Data){type=TEXT;format="d/m/n G h A jS";} VAR(v,"",s); LOAD(RTC,"2011:3:11:15:0:0"); LOAD(v,RTC); LOAD(RS2,v);""",
        "11/03/3 15 03 PM 11th", 0)]
    [TestCase("""LOAD(RTC,"2024:2:28:23:59:59"); WAIT(1000); LOAD(RS2,RTC);""", "29 Feb 2024 00:00:00", 1000)]
    [TestCase(
        """LOAD(RTC,2010,":9:12:1:2:3"); LOAD(RS2,RTCYEARS,RTCMONTHS,RTCDAYS,RTCHOURS,RTCMINS,RTCSECS," ",RTCWEEKDAY);""",
        "2010912123 7", 0)]
    [TestCase("""LOAD(RTC,"2023:1:31:0:0:0"); LOAD(RTCHOURS,13); LOAD(RTCMONTHS,2); LOAD(RS2,RTC);""", "28 Feb 2023 13:00:00", 0)]
    [TestCase("""LOAD(RTC,"2020:1:1:0:0:0"); LOAD(RTA,"2020:1:1:0:0:5"); INT(i,RTA,[LOAD(RS2,CNTRUN," ",RTASECS);]);""", "5000 5", 9000)]
    [TestCase("""LOAD(RTASECS,2); INT(i,RTA,[LOAD(RS2,CNTRUN," ");]);""", "2000 62000 122000 ", 130000)]
    public void The_real_time_clock(string program, string expected, int milliseconds) => Desk.Check(program, expected, milliseconds);

    [Test]
    public void The_clock_runs_on_through_a_power_cycle_and_the_counters_do_not()
    {
        var desk = new Desk("""LOAD(RS2,RTC," ",CNTRUN);""", new() { Clock = new(2030, 5, 6, 7, 8, 9) });
        Assert.That(desk.Wait(61_000).Sent(), Is.EqualTo("06 May 2030 07:08:09 0"));

        desk.Module.PowerCycle();
        Assert.That(desk.Wait(0).Sent(), Is.EqualTo("06 May 2030 07:09:10 0"));
    }

    [Test]
    public void The_next_due_time_lets_a_host_sleep()
    {
        var module = new Desk("LOAD(TIMER0,250); WAIT(400);", starts: false).Module;
        Assert.That(module.NextDue, Is.Zero);
        module.Advance(0);
        Assert.That(module.NextDue, Is.EqualTo(250));
        module.Advance(300);
        Assert.That(module.NextDue, Is.EqualTo(400));
        module.Advance(100);
        Assert.That(module.NextDue, Is.Null);
        module.TouchDown(1, 1);
        Assert.That(module.NextDue, Is.EqualTo(400));
    }
}
