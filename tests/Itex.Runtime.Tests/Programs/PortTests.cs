using Itex.Runtime.Ports;

namespace Itex.Runtime.Tests.Programs;

public sealed class PortTests
{
    private const string Bracket = """INT(i,RS2RXC,[LOAD(t,RS2); LOAD(RS2,"[",t,"]");]);""";

    [TestCase("", "abc", "[abc]")]
    [TestCase("proc=all;", "abc", "[a][b][c]")]
    [TestCase("proc=CR;", "a\rbc\rd", "[a\r][bc\r]")]
    [TestCase("proc=CR; procDel=Y;", "a\r\rb\r", "[a][][b]")]
    [TestCase("proc=LF; procDel=Y;", "a\nb\n", "[a][b]")]
    [TestCase("proc=CRLF; procDel=Y;", "a\rb\r\nc\r\n", "[a\rb][c]")]
    [TestCase("proc=NUL; procDel=Y;", "a\0", "[a]")]
    [TestCase("""proc=";"; procDel=Y;""", "a;b;", "[a][b]")]
    [TestCase(@"proc=\\03; procDel=Y;", "a\u0003", "[a]")]
    [TestCase("procNum=2;", "abcde", "[ab][cd]")]
    [TestCase("proc=CR; procDel=Y; txi=E;", "a\rb", "a\r[a]b")]
    [TestCase("proc=CR; procDel=Y; rxb=4;", "abc\rdef\rghi\r", "[abc][def][ghi]")]
    [TestCase("rxb=2;", "abcde", "[ab][cd][e]")]
    [TestCase("proc=CR; procDel=Y; encode=w;", "\r\0\0a\0\r", "\0[\r\0\0a\0]")]
    public void Each_packet_raises_an_interrupt(string settings, string received, string expected)
    {
        var desk = new Desk($"SETUP(RS2){{rxi=Y; {settings}}}" + Bracket).Send(received);
        Assert.That(desk.Sent(), Is.EqualTo(expected));
        Assert.That(desk.Module.Notes, Is.Empty);
    }

    [Test]
    public void A_packet_may_arrive_in_pieces() =>
        Assert.That(
            new Desk("SETUP(RS2){rxi=Y; proc=CRLF; procDel=Y;}" + Bracket).Send("a").Send("b\r").Send("\n").Sent(),
            Is.EqualTo("[ab]"));

    [Test]
    public void Each_load_takes_one_packet() => Assert.That(
        new Desk("""SETUP(RS2){rxi=Y; proc=CR;} WAIT(1); LOOP(l,3){LOAD(n,RS2); LOAD(RS2,n," ");}""").Send("12\r34\r").Wait(1).Sent(),
        Is.EqualTo("12 34 0 "));

    [Test]
    public void A_slow_handler_loses_nothing() => Assert.That(
        new Desk("SETUP(RS2){rxi=Y; proc=CR; procDel=Y; rxb=4;} INT(i,RS2RXC,[WAIT(5); LOAD(RS2,RS2);]);").Send("ab\rcd\ref\rgh\r").Wait(20)
            .Sent(),
        Is.EqualTo("abcdefgh"));

    [TestCase("SETUP(RS2){rxi=Y; rxb=3;} WAIT(1); LOAD(RS2,RS2);", "abc", "rxb=3")]
    [TestCase("SETUP(RS2){rxi=Y; rxb=3; proc=CR; procDel=Y;}" + Bracket, "[abc]", "rxb=3")]
    [TestCase(Bracket, "", "no rxi=Y")]
    public void Lost_bytes_get_a_note(string program, string expected, string reason)
    {
        var desk = new Desk(program).Send("abcdef\r").Wait(1);
        Assert.That(desk.Sent(), Is.EqualTo(expected));
        Assert.That(desk.Module.Notes.Single().Message, Does.Contain(reason));
    }

    [TestCase("s", "\u00B0\u0080\u00FF")]
    [TestCase("sr", "\u00B0\u0080\u00FF")]
    [TestCase("m", "\u00C2\u00B0\u00E2\u0082\u00AC\u00FF")]
    [TestCase("w", "\0\u00B0\u0020\u00AC\u00FF")]
    public void Characters_are_encoded_and_raw_bytes_are_not(string encode, string expected) =>
        Desk.Check($$"""SETUP(RS2){encode={{encode}};} LOAD(RS2,"°€",%r%255);""", expected);

    [Test]
    public void Utf8_is_decoded() =>
        Assert.That(
            new Desk("SETUP(RS2){rxi=Y; encode=m;} INT(i,RS2RXC,[LOAD(t,RS2);]);").Send("\u00E2\u0082\u00AC").Module.Read("t").ToString(),
            Is.EqualTo("€"));

    [Test]
    public void Command_mode_runs_each_line_in_turn()
    {
        var desk = new Desk("""SETUP(RS2){set="1152EC"; stop=2;}""");
        Assert.That(desk.Module.LineSettingsOf("rs2"), Is.EqualTo(new LineSettings(115200, 8, 'E', 2)));

        desk.Send("PAGE(p,stPage){TEXT(x,\"hi\",stText);} SHOW(p);\r\nWAIT(5); LOAD(RS2,1);\nLOAD(RS2,2);\rLOAD(RS2,3);");
        Assert.That((desk.Screen, desk.Sent()), Is.EqualTo(("hi", "")));
        Assert.That(desk.Wait(5).Sent(), Is.EqualTo("12"));
    }

    [Test]
    public void A_bad_line_in_command_mode_is_an_error_that_names_the_port()
    {
        var error = new Desk("SETUP(RS2){rxi=C;}").Send("LOAD(nothing,1);\r").Module.Error!;
        Assert.That(error.Message, Is.EqualTo("'nothing' is not defined."));
        Assert.That(error.CallStack, Is.EqualTo(new[] { new CallFrame("a line from RS2", null) }));
    }

    [Test]
    public void Every_port_is_a_stream_of_its_own([Values("RS2", "RS4", "AS1", "AS2", "DBG", "SPI", "I2C", "USB")] string port)
    {
        var desk = new Desk($"SETUP({port}){{rxi=Y;}} VAR(a,0,U8,2); INT(i,{port}RXC,[LOAD(a,{port}); LOAD({port},%H02%a);]);");
        var traffic = new List<(string, bool, int)>();
        desk.Module.Traffic += passed => traffic.Add((passed.Port, passed.IsSent, passed.Bytes.Length));

        Assert.That(desk.Send("\0\u00FE", port).Sent(port), Is.EqualTo("00FE"));
        Assert.That(traffic, Is.EqualTo(new[] { (port, false, 2), (port, true, 4) }));
    }
}
