namespace Itex.Runtime.Execution;

/// <summary>
/// Decides where a run is held, by setting <see cref="RunControl.IsHeld"/>. Unlike a <see cref="RunObserver"/>, it may come and go.
/// </summary>
internal interface IRunDebugger
{
    /// <summary>The instruction is next, and all inputs before it have come. After a hold, it is told of the same one again.</summary>
    void Reached(Instruction instruction, Activity activity);

    /// <summary>The instruction has run with no fault.</summary>
    void Finished(Instruction instruction, Activity activity);
}
