namespace Itex.Runtime.Execution;

/// <summary>Watches a run from inside. It must change nothing in the program, so that a watched run equals an unwatched one.</summary>
internal abstract class RunObserver
{
    /// <summary>Told once of each instruction, just before it runs.</summary>
    /// <param name="activity">The chain of calls that it belongs to.</param>
    /// <returns>True to pause before the instruction. The next advance goes on with it.</returns>
    public virtual bool Reached(Instruction instruction, Activity activity) => false;
}
