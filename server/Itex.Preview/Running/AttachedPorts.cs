using Itex.Runtime;
using Itex.Runtime.Links;
using Itex.Runtime.Ports;

namespace Itex.Preview.Running;

/// <summary>
/// The ports that the user has joined to TCP or a device. They outlast a restart, so a host stays connected through edits.
/// </summary>
internal sealed class AttachedPorts(Action wake) : IDisposable
{
    /// <summary>Past this, a link is left unread, which holds back whoever is sending.</summary>
    private const int MostWaiting = 1 << 14;

    private readonly Dictionary<string, PortLink> links = [];
    private readonly Dictionary<PortLink, Task> arrivals = [];

    public IEnumerable<string> Ports => links.Keys;

    public string? DescriptionOf(string port) => links.GetValueOrDefault(port)?.Description;

    /// <summary>With no target it only detaches. Gives the reason if it fails.</summary>
    public string? Attach(string name, string? target, Simulator? simulator)
    {
        try
        {
            var port = Simulator.PortName(name);
            Detach(port);
            if (target is not null)
            {
                var settings = (simulator ?? throw new SimulatorException("No program is running.")).LineSettingsOf(port);
                var link = links[port] = PortLink.Open(target);
                link.Configure(settings);
                _ = link.Failure.ContinueWith(_ => wake(), TaskScheduler.Default);
            }

            return null;
        }
        catch (Exception exception) when (exception is IOException or SimulatorException)
        {
            return exception.Message;
        }
    }

    public void Detach(string port)
    {
        if (links.Remove(port, out var link))
        {
            arrivals.Remove(link);
            link.Dispose();
        }
    }

    public void Forward(PortTraffic traffic, Simulator simulator)
    {
        if (traffic.IsSent && links.TryGetValue(traffic.Port, out var link))
        {
            link.Configure(simulator.LineSettingsOf(traffic.Port));
            link.Send(traffic.Bytes);
        }
    }

    /// <summary>One chunk from each link that has any. The session is woken when there is more.</summary>
    public List<(string Port, byte[] Bytes)> TakeArrivals(Simulator simulator)
    {
        var taken = new List<(string, byte[])>();
        foreach (var (port, link) in links.Where(pair => simulator.Waiting(pair.Key) < MostWaiting))
        {
            // A program that only receives must get its new settings too.
            link.Configure(simulator.LineSettingsOf(port));
            if (link.Incoming.TryRead(out var bytes))
            {
                taken.Add((port, bytes));
            }

            if (!link.Incoming.Completion.IsCompleted && arrivals.GetValueOrDefault(link) is not { IsCompleted: false })
            {
                arrivals[link] = link.Incoming.WaitToReadAsync().AsTask();
                _ = arrivals[link].ContinueWith(_ => wake(), TaskScheduler.Default);
            }
        }

        return taken;
    }

    /// <summary>Detaches a link whose other end has gone, and says why.</summary>
    public string? TakeFailure()
    {
        var (port, link) = links.FirstOrDefault(pair => pair.Value.Failure.IsCompleted);
        if (link is not null)
        {
            Detach(port);
        }

        return link?.Failure.Result;
    }

    public void DetachAll() => links.Keys.ToList().ForEach(Detach);

    public void Dispose() => DetachAll();
}
