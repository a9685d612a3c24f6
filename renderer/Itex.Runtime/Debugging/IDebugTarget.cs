using Itex.Runtime.Scenarios;
using Itex.Runtime.Timelines;

namespace Itex.Runtime.Debugging;

/// <summary>Makes the runs of the program that is being debugged. They all share one timeline.</summary>
public interface IDebugTarget
{
    /// <summary>Puts a replay, played to that moment, in the place of the run.</summary>
    /// <exception cref="SimulatorException">It cannot go there, and the run is as it was.</exception>
    TimelineRun GoTo(Moment moment);

    /// <summary>A replay that has not yet started, and that nobody sees.</summary>
    /// <exception cref="SimulatorException">The run cannot be played again.</exception>
    TimelineRun NewSilentRun();

    /// <summary>Gives the run an input from the user.</summary>
    /// <exception cref="SimulatorException">The step cannot be done now.</exception>
    void Take(ScenarioStep step);
}
