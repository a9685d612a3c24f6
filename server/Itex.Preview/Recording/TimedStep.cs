using Itex.Runtime.Scenarios;

namespace Itex.Preview.Recording;

/// <summary>An input, and the virtual time in milliseconds at which the program got it.</summary>
internal readonly record struct TimedStep(long Time, ScenarioStep Step);
