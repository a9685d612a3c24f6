using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>One check of a step that did not hold.</summary>
/// <param name="Span">In the scenario; empty for the whole step.</param>
public sealed record Mismatch(string Message, TextSpan Span = default)
{
    private const int LongestShown = 200;

    public string? Expected { get; init; }

    public string? Actual { get; init; }

    public ImmutableArray<FilePath> Images { get; init; } = [];

    /// <summary>Long values are shown around their first difference.</summary>
    public static Mismatch Of(string subject, string expected, string actual, TextSpan span = default)
    {
        var common = expected.AsSpan().CommonPrefixLength(actual);
        var start = Math.Max(expected.Length, actual.Length) > LongestShown ? Math.Max(0, common - (LongestShown / 2)) : 0;
        (expected, actual) = (Clip(expected, start), Clip(actual, start));
        return new($"{subject}: expected {expected}, actual {actual}.", span) { Expected = expected, Actual = actual };
    }

    internal static string Clip(string text, int start = 0) =>
        (start > 0 ? "…" : "")
        + (text.Length - start > LongestShown ? string.Concat(text.AsSpan(start, LongestShown), "…") : text[start..]);
}
