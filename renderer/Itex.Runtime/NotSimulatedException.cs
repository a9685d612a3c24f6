namespace Itex.Runtime;

/// <summary>The command may well be valid, but the simulator cannot run it: it is skipped, with a note.</summary>
internal sealed class NotSimulatedException(string what) : Exception(Sentence(what))
{
    public static string Sentence(string what) => $"{what} is not simulated, so it was skipped.";
}
