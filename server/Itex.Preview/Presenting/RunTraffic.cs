using Itex.Runtime;
using Itex.Runtime.Ports;

namespace Itex.Preview.Presenting;

/// <summary>The traffic log of each port, for one run.</summary>
internal sealed class RunTraffic
{
    private readonly Simulator simulator;
    private readonly Dictionary<string, TrafficLog> logs;
    private readonly Dictionary<string, Clearing> clearings;

    /// <summary>How often bytes have crossed each port in this run.</summary>
    private readonly Dictionary<string, long> transfers = [];
    private bool isCatchingUp;
    private bool owesRestartMark;

    /// <param name="earlier">That of the run which this one is to replace.</param>
    /// <param name="isReplay">A replay makes all the earlier traffic again. A fresh start adds to it.</param>
    public RunTraffic(Simulator simulator, RunTraffic? earlier, bool isReplay)
    {
        this.simulator = simulator;
        logs = isReplay || earlier is null ? [] : earlier.logs;
        clearings = isReplay && earlier is not null ? new(earlier.clearings) : [];
        isCatchingUp = isReplay;
        owesRestartMark = !isReplay;
        simulator.Traffic += Add;
        simulator.Dropped += dropped => logs.GetValueOrDefault(dropped.Port)?.Mark(dropped);
        simulator.Restarted += MarkRestart;
    }

    /// <summary>To be asked only once the run has taken over.</summary>
    public TrafficLog? Of(string port)
    {
        isCatchingUp = false;
        MarkOwnStart();
        return logs.GetValueOrDefault(port);
    }

    public void Clear(string port)
    {
        Of(port)?.Clear();
        clearings[port] = new(transfers.GetValueOrDefault(port), simulator.Now);
    }

    private void Add(PortTraffic traffic)
    {
        MarkOwnStart();
        var count = transfers.GetValueOrDefault(traffic.Port) + 1;
        transfers[traffic.Port] = count;
        var wasCleared = clearings.TryGetValue(traffic.Port, out var clearing)
            && count <= clearing.Transfers
            && traffic.Time <= clearing.Time;
        if (isCatchingUp && wasCleared)
        {
            return;
        }

        logs.TryAdd(traffic.Port, new());
        logs[traffic.Port].Add(traffic);
    }

    // Not before it shows, since a run whose start-up fails never takes over.
    private void MarkOwnStart()
    {
        if (owesRestartMark)
        {
            owesRestartMark = false;
            MarkRestart();
        }
    }

    private void MarkRestart()
    {
        foreach (var log in logs.Values)
        {
            log.MarkRestart();
        }
    }

    /// <summary>How far a run had come when the user cleared a log, so that a replay does not bring those lines back.</summary>
    private sealed record Clearing(long Transfers, long Time);
}
