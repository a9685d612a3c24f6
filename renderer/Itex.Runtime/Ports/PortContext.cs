using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Ports;

/// <summary>The parts of the module that a port works with.</summary>
/// <param name="Transmit">Takes a port's name and the bytes that it sends.</param>
/// <param name="RunCommands">Takes a line that came in command mode and a title for the call stack, and starts it.</param>
internal sealed record PortContext(
    SettingContext Settings,
    Interrupts Interrupts,
    StepMeter Meter,
    Action<string, byte[]> Transmit,
    Func<string, string, Activity> RunCommands);
