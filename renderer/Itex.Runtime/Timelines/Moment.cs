using Itex.Runtime.Execution;

namespace Itex.Runtime.Timelines;

/// <summary>A place in a run that a replay can find again. With only a time, it is when all that was due by then has run.</summary>
/// <param name="Time">In virtual milliseconds.</param>
/// <param name="Position">The run stops short of that time, just before the instruction at this <see cref="Simulator.Position"/>.</param>
/// <param name="Inputs">The run gets no more than so many inputs, although others came at the same time.</param>
public sealed record Moment(long Time, long Position = RunControl.NoPosition, int Inputs = int.MaxValue);
