namespace Itex.Runtime;

/// <summary>
/// A caller asked for something that the running program does not have. The message is for the user; the program runs on.
/// </summary>
public sealed class SimulatorException(string message) : Exception(message);
