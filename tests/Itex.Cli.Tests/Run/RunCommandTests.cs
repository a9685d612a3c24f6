using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Itex.Cli.Tests.Run;

public sealed class RunCommandTests
{
    private const string Doubler = """
        SETUP(RS2){baud=19200; rxi=Y; proc=CR; procDel=Y;}
        VAR(n,0,S32);
        INT(line,RS2RXC,[LOAD(n,RS2); CALC(n,n,2,"*"); LOAD(RS2,n,"\\0D");]);
        LOAD(RS2,"ready\\FF");
        """;

    private const string Ready = "ready\u00FF";

    [Test]
    public void For_feeds_in_stdin_and_runs_virtual_time()
    {
        var lines = Enumerable.Range(0, 5000).ToList();
        var result = Run(
            Doubler + """WAIT(3600000); LOAD(RS2,"hour"); WAIT(1); LOAD(RS2,"late");""",
            string.Concat(lines.Select(n => $"{n}\r")),
            "--for",
            "3600000");

        Assert.That(
            Encoding.Latin1.GetString(result.StdoutBytes),
            Is.EqualTo(Ready + string.Concat(lines.Select(n => $"{2 * n}\r")) + "hour"));
        Assert.That((result.ExitCode, result.Stderr), Is.EqualTo((0, "")));
    }

    [Test]
    public void Notes_and_errors_go_to_stderr()
    {
        var result = Run(
            "VAR(n,0,U8); LOAD(AS1,1); LOAD(RS2,2);\nFILE(\"OPEN\");\nFUNC(g){ CALC(n,1,n,\"/\"); }\nRUN(g);",
            "",
            "--for",
            "0",
            "--port",
            "as1=stdio");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((1, "1")));
        Assert.That(result.Stderr, Is.EqualTo("""
            note: The program sends on RS2, which is not connected. Use --port RS2=… to see it.
            TU480A.mnu:2:1: note: This form of FILE is not simulated, so it was skipped.
            TU480A.mnu:3:10: run-time error: Division by zero.
             3 | FUNC(g){ CALC(n,1,n,"/"); }
               |          ^^^^^^^^^^^^^^^^
              in function g at TU480A.mnu:3
              in TU480A.mnu at TU480A.mnu:4
              This stop is inferred: the vendor does not say that a module stops here.

            """));
    }

    [TestCase("--port RS9=stdio", "'RS9' is not a port. The ports are RS2,")]
    [TestCase("--port RS2", "such as RS2=tcp:5000")]
    [TestCase("--port RS2=tcp:99999", "'tcp:99999' is no TCP port.")]
    [TestCase("--port RS2=stdio --port AS1=stdio", "Only one port can be on stdio.")]
    [TestCase("--port RS2=no-such-device", "Cannot open the serial device 'no-such-device'")]
    [TestCase("--for -1", "from 0 up")]
    public void A_wrong_call_gets_a_sentence(string arguments, string message)
    {
        var result = Run("", "", arguments.Split(' '));
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(message));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "It sends SIGINT.")]
    public void In_real_time_it_answers_and_keeps_time_until_control_c()
    {
        using var run = new RunningProgram(Doubler + """INT(tick,TIMER0,[LOAD(RS2,CNTRUN);]); LOAD(TIMER0,300);""");
        Assert.That(run.ReadStdout(Ready.Length + 3), Is.EqualTo(Ready + "300"));

        RunningProgram.Write(run.Process.StandardInput.BaseStream, "21\r");
        Assert.That(run.ReadStdout(3), Is.EqualTo("42\r"));

        run.PressControlC();
        Assert.That(run.End(), Is.EqualTo((0, "")));
    }

    [Test]
    public void It_ends_when_stdout_is_closed()
    {
        using var run = new RunningProgram("""LOOP(l,FOREVER){ LOAD(RS2,"flood"); }""");
        Assert.That(run.ReadStdout(5), Is.EqualTo("flood"));

        run.Process.StandardOutput.Close();
        Assert.That(run.End(), Is.EqualTo((0, "")));
    }

    [Test]
    public void One_tcp_client_after_another_can_drive_it()
    {
        using var run = new RunningProgram(Doubler, "--port", "RS2=tcp:0");
        var address = IPEndPoint.Parse(run.ReadStderrLine().Split(' ')[^1].TrimEnd('.'));
        Assert.That(address.Address, Is.EqualTo(IPAddress.Loopback));

        foreach (var (greeting, question, answer) in new[] { (Ready, "4\r", "8\r"), ("", "50\r", "100\r") })
        {
            using var client = new TcpClient();
            client.Connect(address);
            RunningProgram.Write(client.GetStream(), question);
            Assert.That(RunningProgram.Read(client.GetStream(), greeting.Length + answer.Length), Is.EqualTo(greeting + answer));
        }
    }

    [Test]
    public void The_first_tcp_client_gets_only_so_much_of_what_was_sent_before_it_came()
    {
        // RS4 is on stdout, and says when RS2 has sent its 70,000 bytes.
        const string Talker = """
            SETUP(RS2){rxi=Y;} VAR(t,"",TXT); INT(echo,RS2RXC,[LOAD(t,RS2); LOAD(RS2,t);]);
            LOOP(l,7000){LOAD(RS2,"xxxxxxxxxx");} WAIT(100); LOAD(RS4,"!");
            """;
        using var run = new RunningProgram(Talker, "--port", "RS2=tcp:0", "--port", "RS4=stdio");
        var address = IPEndPoint.Parse(run.ReadStderrLine().Split(' ')[^1].TrimEnd('.'));
        Assert.That(run.ReadStdout(1), Is.EqualTo("!"));

        using var client = new TcpClient();
        client.Connect(address);
        RunningProgram.Write(client.GetStream(), "?");
        Assert.That(RunningProgram.Read(client.GetStream(), 65_537), Is.EqualTo(new string('x', 65_536) + "?"));
    }

    [Test]
    public void A_tcp_port_that_is_taken_gets_a_sentence()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        var result = Run("", "", "--for", "0", "--port", $"RS2=tcp:{port}");
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.StartWith($"itex: Cannot listen on TCP port {port}"));
    }

    [Test]
    [Platform("Linux", Reason = "It needs a pseudo-terminal.")]
    public void A_serial_device_drives_it_until_it_is_unplugged()
    {
        using var terminal = new PseudoTerminal();
        using var run = new RunningProgram(Doubler, "--port", $"RS2={terminal.Device}");
        Assert.That(run.ReadStderrLine(), Is.EqualTo($"RS2 is on {terminal.Device}."));
        Assert.That(RunningProgram.Read(terminal.Stream, Ready.Length), Is.EqualTo(Ready));

        RunningProgram.Write(terminal.Stream, "-6\r");
        Assert.That(RunningProgram.Read(terminal.Stream, 4), Is.EqualTo("-12\r"));

        terminal.Dispose();
        var (exitCode, stderr) = run.End();
        Assert.That(exitCode, Is.EqualTo(2));
        Assert.That(stderr, Does.StartWith($"itex: {terminal.Device} has gone away"));
    }

    private static ProcessResult Run(string program, string stdin, params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write("TU480A.mnu", program);
        return ItexProcess.Run(ItexProcess.StartInfo(folder.Root, ["run", .. arguments]), Encoding.Latin1.GetBytes(stdin));
    }
}
