namespace Itex.Runtime;

/// <summary>The command may well be valid, but the simulator cannot run it: it is skipped, with a note.</summary>
internal sealed class NotSimulatedException(string what) : Exception(Sentence(what))
{
    /// <summary>For somebody who asked for a value, where no command was skipped.</summary>
    public string Refusal => $"{what} is not simulated.";

    public static string Sentence(string what) => $"{what} is not simulated, so it was skipped.";
}
