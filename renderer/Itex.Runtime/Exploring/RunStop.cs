namespace Itex.Runtime.Exploring;

/// <summary>Why a run could not go on.</summary>
/// <param name="Place">The same for all runs that meet the same fault.</param>
/// <param name="IsSuspected">The program has let no time pass for long, but has not yet come to the simulator's limit.</param>
internal sealed record RunStop(string Place, bool IsSuspected = false)
{
    private const string LoopTitle = "loop ";

    /// <param name="isStuck">The error is that too much work was done in one instant.</param>
    public static RunStop At(RunTimeError error, bool isStuck)
    {
        if (isStuck)
        {
            return new(PlaceOfEndlessWork(error.CallStack));
        }

        if (error.IsLimit && FirstRepeatedName(error.CallStack) is { } function)
        {
            return new($"recursion in {function}");
        }

        return new(error.Location is { } location ? $"{location.File.Value}:{location.Span.Start}" : error.Message);
    }

    public static RunStop Suspected(ImmutableArray<CallFrame> stack) => new(PlaceOfEndlessWork(stack), IsSuspected: true);

    // A limit is passed at any command of a loop or recursion, so the place must not depend on which.
    private static string PlaceOfEndlessWork(ImmutableArray<CallFrame> stack)
    {
        var outermostLoop = stack.LastOrDefault(frame => frame.Name.StartsWith(LoopTitle, StringComparison.Ordinal));
        return $"endless work in {outermostLoop?.Name ?? FirstRepeatedName(stack)}";
    }

    private static string? FirstRepeatedName(ImmutableArray<CallFrame> stack) =>
        stack.CountBy(frame => frame.Name).Where(name => name.Value > 1).Select(name => name.Key).Min(StringComparer.Ordinal);
}
