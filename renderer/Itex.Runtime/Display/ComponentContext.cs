using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

/// <summary>The parts of the module that components work with.</summary>
internal sealed record ComponentContext(
    Screen Screen, NameTable Names, Library Library, IMediaMetrics Metrics, Scheduler Scheduler, StepMeter Meter);
