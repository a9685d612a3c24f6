using System.Runtime.CompilerServices;
using Itex.Preview.Running;

namespace Itex.Preview.Presenting;

/// <summary>The logs of each run. A replay has its own, so that they go back with the program.</summary>
internal sealed class RunLogs
{
    private readonly ConditionalWeakTable<LiveProgram, Dictionary<string, TrafficLog>> traffic = [];

    /// <param name="earlier">The run that it is to replace. A fresh start adds to that one's traffic; a replay makes it all again.</param>
    public void Watch(LiveProgram program, LiveProgram? earlier)
    {
        var ports = earlier is null || program.IsReplay ? [] : traffic.GetOrCreateValue(earlier);
        traffic.Add(program, ports);
        program.Simulator.Traffic += bytes =>
        {
            if (!ports.TryGetValue(bytes.Port, out var log))
            {
                log = ports[bytes.Port] = new();
            }

            log.Add(bytes);
        };
    }

    public TrafficLog? TrafficOf(LiveProgram program, string port) => traffic.GetOrCreateValue(program).GetValueOrDefault(port);
}
