namespace Itex.Runtime;

/// <summary>The simulated program did something that stops it. The executor adds the place and the call stack.</summary>
internal sealed class ProgramFaultException(string message) : Exception(message)
{
    /// <summary>The value of the system setup's <c>ignore</c> that passes over it, besides <c>allErrors</c>.</summary>
    public string? IgnoredBy { get; init; }

    /// <summary>One of the simulator's own limits, which <c>ignore</c> cannot lift.</summary>
    public bool IsLimit { get; private init; }

    /// <summary>What the program broke. A stop that names no fact is reported as inferred.</summary>
    public DocumentedFact? Fact { get; init; }

    public bool IsInferred => Fact is null && !IsLimit;

    public static ProgramFaultException Documented(DocumentedFact fact, string message) => new(message) { Fact = fact };

    public static ProgramFaultException Limit(string what, long limit, string unit) =>
        new(FormattableString.Invariant($"{what} passes the simulator's limit of {limit:N0} {unit}.")) { IsLimit = true };

    public static ProgramFaultException ImageTooBig(string sentence) => new(sentence) { IsLimit = true, IgnoredBy = "imageTooBig" };
}
