using System.Runtime.CompilerServices;
using Itex.Preview.Running;
using Itex.Preview.Tracing;

namespace Itex.Preview.Presenting;

/// <summary>The logs of each run. A replay has its own, so that they go back with the program.</summary>
internal sealed class RunLogs
{
    private readonly ConditionalWeakTable<LiveProgram, RunTraffic> traffic = [];
    private readonly ConditionalWeakTable<LiveProgram, TraceLog> traces = [];

    /// <param name="earlier">The run that it is to replace.</param>
    public void Watch(LiveProgram program, LiveProgram? earlier)
    {
        traffic.Add(program, new(program.Simulator, TrafficOf(earlier), program.IsReplay));
        traces.Add(program, new(program.Run));
    }

    public TraceLog TraceOf(LiveProgram program) => traces.GetValue(program, unwatched => new(unwatched.Run));

    public RunTraffic? TrafficOf(LiveProgram? program) => program is not null && traffic.TryGetValue(program, out var found) ? found : null;
}
