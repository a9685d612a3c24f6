using Itex.Cli.Hosting;
using Itex.Runtime;
using Itex.Runtime.Links;
using Itex.Runtime.Ports;

namespace Itex.Cli.Run;

/// <summary>The links that <c>--port</c> asks for, and the bytes between them and the simulator.</summary>
internal sealed class Connections : IDisposable
{
    private const string Stdio = "stdio";
    private const string DefaultPort = "RS2";

    // Past this, a link is left unread, which holds back whoever is sending.
    private const int MostWaiting = 1 << 16;

    private readonly Simulator simulator;
    private readonly Dictionary<string, PortLink> links = [];
    private readonly Dictionary<string, Task<bool>> arrivals = [];
    private readonly HashSet<string> reported = [];
    private readonly string? stdioPort;
    private readonly bool isStdoutPipe;

    public Connections(Simulator simulator, Dictionary<string, string> targets)
    {
        this.simulator = simulator;
        foreach (var (port, target) in targets)
        {
            if (target == Stdio)
            {
                stdioPort = port;
                links[port] = PortLink.Open(StandardInput.Open(), StandardOutput.Open(out isStdoutPipe), Stdio);
            }
            else
            {
                links[port] = PortLink.Open(target);
                Terminal.Error.Line($"{port} is on {links[port].Description}.");
            }
        }

        simulator.Traffic += Forward;
    }

    /// <summary>The target of each port. RS2 is on stdio unless either is spoken for.</summary>
    public static Dictionary<string, string> Parse(string[] options)
    {
        var targets = new Dictionary<string, string>();
        foreach (var option in options)
        {
            if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } written])
            {
                throw new CommandException($"--port takes a port and where it goes, such as RS2=tcp:5000, not '{option}'.");
            }

            var (port, target) = (PortNamed(name), written.Equals(Stdio, StringComparison.OrdinalIgnoreCase) ? Stdio : written);
            if (target == Stdio && targets.ContainsValue(Stdio))
            {
                throw new CommandException("Only one port can be on stdio.");
            }

            if (!targets.TryAdd(port, target))
            {
                throw new CommandException($"--port names {port} twice.");
            }
        }

        if (!targets.ContainsValue(Stdio))
        {
            targets.TryAdd(DefaultPort, Stdio);
        }

        return targets;
    }

    /// <summary>Sends it in one piece, so that the result does not depend on how the pipe happened to deliver it.</summary>
    public void FeedAllOfStdin(CancellationToken stop)
    {
        if (stdioPort is null || !Console.IsInputRedirected)
        {
            return;
        }

        var all = new List<byte>();
        foreach (var chunk in links[stdioPort].Incoming.ReadAllAsync(stop).ToBlockingEnumerable(stop)
            .TakeWhile(_ => all.Count <= RuntimeLimits.PortBacklog))
        {
            all.AddRange(chunk);
        }

        simulator.Send(stdioPort, [.. all]);
    }

    public void TakeInput(bool fromStdin = true)
    {
        foreach (var (port, link) in links.Where(pair => fromStdin || pair.Key != stdioPort))
        {
            while (HasRoom(port) && link.Incoming.TryRead(out var bytes))
            {
                simulator.Send(port, port == stdioPort && !Console.IsInputRedirected ? WithPortsLineEnd(port, bytes) : bytes);
            }
        }
    }

    /// <summary>Sleeps until bytes arrive, a link fails or the time is up.</summary>
    public void WaitForInput(int milliseconds, CancellationToken stop)
    {
        var events = new List<Task>();
        foreach (var (port, link) in links)
        {
            events.Add(link.Failure);
            if (HasRoom(port) && !link.Incoming.Completion.IsCompleted)
            {
                events.Add(
                    arrivals.GetValueOrDefault(port) is { IsCompleted: false } waiting
                        ? waiting
                        : arrivals[port] = link.Incoming.WaitToReadAsync(stop).AsTask());
            }
        }

        Task.WaitAny([.. events], milliseconds, stop);
    }

    /// <summary>Waits until what the program sent is written. False if the reader of stdout has gone, which ends the run.</summary>
    public bool Flush(CancellationToken stop)
    {
        foreach (var (port, link) in links)
        {
            link.Configure(simulator.LineSettingsOf(port));
            link.Drain(stop);
            if (link.Failure.IsCompleted)
            {
                return port == stdioPort && isStdoutPipe ? false : throw new CommandException(link.Failure.Result);
            }
        }

        return true;
    }

    public void Dispose()
    {
        foreach (var link in links.Values)
        {
            link.Dispose();
        }
    }

    private static string PortNamed(string name)
    {
        try
        {
            return Simulator.PortName(name);
        }
        catch (SimulatorException unknown)
        {
            throw new CommandException(unknown.Message);
        }
    }

    private bool HasRoom(string port) => simulator.Waiting(port) < MostWaiting;

    // At a terminal Enter gives the system's line end, where most programs wait for a CR.
    private byte[] WithPortsLineEnd(string port, byte[] typed) =>
        typed is [.., (byte)'\n'] && simulator.TerminatorOf(port) is [_, ..] end && end.All(code => code is (byte)'\r' or (byte)'\n')
            ? [.. typed.AsSpan().TrimEnd("\r\n"u8), .. end]
            : typed;

    private void Forward(PortTraffic traffic)
    {
        if (!traffic.IsSent)
        {
            return;
        }

        if (links.TryGetValue(traffic.Port, out var link))
        {
            // Its settings may have changed since the last flush.
            link.Configure(simulator.LineSettingsOf(traffic.Port));
            link.Send(traffic.Bytes);
        }
        else if (reported.Add(traffic.Port))
        {
            Terminal.Error.Line(
                $"note: The program sends on {traffic.Port}, which is not connected. Use --port {traffic.Port}=… to see it.");
        }
    }
}
