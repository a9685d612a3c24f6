using System.Runtime.CompilerServices;
using Itex.Preview.Running;

namespace Itex.Preview.Presenting;

/// <summary>The logs of each run. A replay has its own, so that they go back with the program.</summary>
internal sealed class RunLogs
{
    private readonly ConditionalWeakTable<LiveProgram, RunTraffic> traffic = [];

    /// <param name="earlier">The run that it is to replace.</param>
    public void Watch(LiveProgram program, LiveProgram? earlier) =>
        traffic.Add(program, new(program.Simulator, TrafficOf(earlier), program.IsReplay));

    public RunTraffic? TrafficOf(LiveProgram? program) => program is not null && traffic.TryGetValue(program, out var found) ? found : null;
}
