namespace Itex.Runtime.Execution;

/// <summary>What has come from outside, and waits until the program has nothing else to do.</summary>
internal interface IInputSource
{
    bool HasInput { get; }

    /// <summary>Hands one input to the program. False if there is none.</summary>
    bool TakeOne();
}
