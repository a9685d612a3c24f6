namespace Itex.Runtime.Tests.Programs;

public sealed class InputTests
{
    private const string Down = """[LOAD(RS2,"d");]""";
    private const string Up = """[LOAD(RS2,"u");]""";
    private const string Repeat = """[LOAD(RS2,"r");]""";
    private const string Page = "STYLE(stUp,Key){action=up;} STYLE(stFast,Key){delay=300; repeat=100;} PAGE(p,stPage){POSN(50,50); ";
    private const string Shown = "} SHOW(p);";

    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCH);" + Shown, 2000, "d|")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCHR);" + Shown, 999, "d|")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCHR);" + Shown, 1400, "dddd|")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCHC);" + Shown, 10, "d|d")]
    [TestCase(Page + "KEY(k," + Up + ",20,20,stUp);" + Shown, 2000, "|u")]
    [TestCase(Page + "KEY(k," + Down + "," + Up + ",20,20,TOUCH);" + Shown, 10, "d|u")]
    [TestCase(Page + "KEY(k," + Down + "," + Up + "," + Repeat + ",20,20,stFast,45,45);" + Shown, 450, "drr|u")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCH); KEY(j," + Up + ",20,20,stUp);" + Shown, 10, "d|u")]
    [TestCase(Page + "KEY(k," + Repeat + ",90,90,TOUCH); KEY(j," + Down + ",20,20,TOUCH);" + Shown, 10, "d|")]
    [TestCase(Page + "KEY(k," + Repeat + ",90,90,TOUCH); KEY(j," + Down + ",20,20,TOUCH); HIDE(j);" + Shown, 10, "r|")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCH);" + Shown + "STYLE(s,Page){type=p;} PAGE(q,s){} SHOW(q);", 10, "|")]
    [TestCase(Page + "KEY(k," + Down + ",20,20,TOUCH);" + Shown + "SETUP(TOUCH){enable=N;}", 10, "|")]
    public void Holding_then_releasing_a_key(string program, int held, string expected)
    {
        var desk = new Desk(program);
        desk.Module.TouchDown(50, 50);
        var whileHeld = desk.Wait(held).Sent();
        desk.Module.Release();
        Assert.That($"{whileHeld}|{desk.Wait(5000).Sent()}", Is.EqualTo(expected));
    }

    [TestCase(40, 45, "40,45")]
    [TestCase(59, 54, "59,54")]
    [TestCase(39, 50, "")]
    [TestCase(60, 50, "")]
    [TestCase(50, 55, "")]
    public void A_key_answers_inside_its_area(int x, int y, string expected) =>
        Assert.That(
            new Desk(Page + """KEY(k,[LOAD(RS2,TOUCHX,",",TOUCHY);],20,10,TOUCH);""" + Shown).Tap(x, y).Sent(),
            Is.EqualTo(expected));

    [Test]
    public void A_press_is_ignored_while_a_handler_runs_but_its_own_release_waits()
    {
        var desk = new Desk(Page + """KEY(k,[WAIT(100); LOAD(RS2,"d");],""" + Up + ",20,20,TOUCH);" + Shown);
        Assert.That(desk.Tap(50, 50).Wait(10).Tap(50, 50).Wait(500).Sent(), Is.EqualTo("du"));
    }

    [Test]
    public void Keys_are_served_during_a_wait_and_a_busy_loop()
    {
        Assert.That(new Desk(Page + "KEY(k," + Down + ",20,20,TOUCH);" + Shown + "WAIT(9999);").Tap(50, 50).Sent(), Is.EqualTo("d"));
        Assert.That(new Desk(Page + "KEY(k," + Down + ",20,20,TOUCH); LOOP(l,FOREVER){}" + Shown).Tap(50, 50).Sent(), Is.EqualTo("d"));
    }

    [Test]
    public void A_drag_raises_the_touch_interrupt_and_stops_a_repeat_off_the_key()
    {
        var desk = new Desk(Page + "KEY(k," + Down + ",20,20,stFast);" + Shown + """INT(i,TOUCHI,[LOAD(RS2,"(",TOUCHX,")");]);""");
        desk.Module.TouchMove(1, 1);
        desk.Module.TouchDown(50, 50);
        desk.Module.TouchMove(200, 50);
        Assert.That(desk.Wait(1000).Sent(), Is.EqualTo("(50)d(200)"));
    }

    [Test]
    public void A_matrix_key_answers_to_its_pins_and_to_its_name()
    {
        var desk = new Desk("""STYLE(s,Key){type=keyio; delay=0;} PAGE(p,stPage){KEY(k,[LOAD(RS2,"k");],\\07,\\10,s);} SHOW(p);""");
        Assert.That(desk.Module.Hardware.MatrixKeys, Is.EqualTo(new[] { new MatrixKey("k", 7, 16) }));

        desk.Module.PressMatrix(7, 15);
        desk.Module.PressMatrix(16, 7);
        desk.Module.PressKey("k");
        Assert.That(desk.Tap(0, 0).Sent(), Is.EqualTo("kk"));
    }

    [TestCase("hidden", "The key 'hidden' is hidden.")]
    [TestCase("elsewhere", "The key 'elsewhere' is not on 'p', the page that is shown.")]
    [TestCase("outside", "The key 'outside' lies off the screen, or has no area.")]
    [TestCase("hiden", "'hiden' is not defined. Did you mean 'hidden'?")]
    [TestCase("p", "'p' is a page, not a key.")]
    public void A_key_that_no_finger_could_reach_is_refused(string key, string message)
    {
        var desk = new Desk("""
            PAGE(q,stPage){KEY(elsewhere,[],9,9,TOUCH);}
            PAGE(p,stPage){KEY(hidden,[],9,9,TOUCH); HIDE(hidden); KEY(outside,[],9,9,TOUCH,900,9);} SHOW(p);
            """);
        Assert.That(() => desk.Module.PressKey(key), Throws.TypeOf<SimulatorException>().With.Message.EqualTo(message));
    }

    [TestCase("", "r1r2")]
    [TestCase(@"SETUP(KEYIO){active=\\20; inp=\\20; trig=\\20; edge=\\00;}", "f1")]
    [TestCase(@"SETUP(KEYIO){active=\\20; inp=\\20; trig=\\00;}", "")]
    [TestCase(@"SETUP(KEYIO){active=\\20; inp=\\20; pullup=\\20;}", "r1")]
    public void Pin_edges_are_counted_and_raise_interrupts(string setup, string expected)
    {
        var desk = new Desk(setup + """INT(i,K5,[IF(K05=1?[LOAD(RS2,"r");]:[LOAD(RS2,"f");]); LOAD(RS2,CNTK05);]);""");
        foreach (var level in (bool[])[true, true, false, true])
        {
            desk.Module.SetPin(5, level);
        }

        Assert.That(desk.Wait(0).Sent(), Is.EqualTo(expected));
    }

    [TestCase("""LOAD(KA,\\A5); LOAD(K09,1); LOAD(K16,ON); LOAD(RS2,K00,K01," ",%H%KB," ",%H%KC," ",%H%KD," ",KE);""", "10 2 3 1C 1")]
    [TestCase("""SETUP(KEYIO){active=3; inp=1;} LOAD(KA,3); LOAD(RS2,KA);""", "2")]
    [TestCase("""LOAD(CNTK00,5); LOAD(RS2,CNTK00); RESET(CNTK00); LOAD(RS2,CNTK00);""", "50")]
    public void Pins_read_and_write(string program, string expected) => Desk.Check(program, expected);

    [Test]
    public void Encoders_and_analogue_inputs()
    {
        var desk = new Desk("""INT(a,ENC2,[LOAD(RS2,"two ");]); INT(b,ENC,[LOAD(RS2,ENC1VAL,",",ENC2VAL,",",ADC2," ");]);""");
        desk.Module.SetAdc(2, 512);
        desk.Module.TurnEncoder(1, -3);
        desk.Module.TurnEncoder(2, 4);
        Assert.That(desk.Wait(0).Sent(), Is.EqualTo("-3,0,512 two -3,4,512 "));
        Assert.That(() => desk.Module.SetAdc(3, 0), Throws.TypeOf<SimulatorException>());
    }

    [Test]
    public void Outputs_can_be_observed()
    {
        var desk = new Desk("""
            SETUP(PWM){active=13; cycle1=200; duty1=25; pol1=H;} LOAD(PWM.duty1,75);
            LOAD(K03,1); LOAD(BUZZ,50); LOAD(SYSTEM.bled,30);
            FUNC(unused){ LOAD(n,ADC2); LOAD(n,K08); LOAD(AS1,"x"); }
            WAIT(60); LOAD(BUZZ,ON); WAIT(1000); LOAD(BUZZ,OFF);
            """);
        var state = desk.Module.Hardware;
        Assert.That(state.Pins, Is.EqualTo(new PinState[] { new(3, "K03", true, true), new(8, "K08", false, false) }));
        Assert.That(state.Pwm, Is.EqualTo(new PwmState[] { new(1, true, 200, 75, "H"), new(2, false, 0, 0, ""), new(3, true, 0, 0, "") }));
        Assert.That(state.Adcs, Is.EqualTo(new InputState[] { new(2, "ADC2", 0) }));
        Assert.That((state.Encoders.Length, state.Backlight), Is.EqualTo((0, 30)));
        Assert.That(desk.Module.Ports, Is.EqualTo(new[] { "AS1" }));
        Assert.That(
            new[] { 49, 1, 10, 999, 1 }.Select(time => desk.Wait(time).Module.Hardware.IsBuzzing),
            Is.EqualTo(new[] { true, false, true, true, false }));
    }
}
