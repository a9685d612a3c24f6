using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>Why a scenario failed: a mistake in its file, a check that did not hold, or a program that stopped.</summary>
/// <param name="File">The scenario, or the source file in which the program stopped.</param>
/// <param name="Span">Lines and columns from 0.</param>
/// <param name="Message">Whole sentences, which hold the step and the two values too.</param>
public sealed record ScenarioFailure(FilePath File, LinePositionSpan Span, string Message)
{
    /// <summary>From 1; null before the first step.</summary>
    public int? Step { get; init; }

    public string? Expected { get; init; }

    public string? Actual { get; init; }

    /// <summary>The images written for a failed screenshot.</summary>
    public ImmutableArray<FilePath> Images { get; init; } = [];
}

public sealed record ScenarioResult(FilePath File, ImmutableArray<ScenarioFailure> Failures)
{
    public bool Passed => Failures.IsEmpty;

    /// <summary>The screenshots that were accepted, when updating.</summary>
    public ImmutableArray<FilePath> Updated { get; init; } = [];

    /// <summary>Where the run may differ from a module's.</summary>
    public ImmutableArray<Note> Notes { get; init; } = [];

    /// <summary>Real time.</summary>
    public TimeSpan Duration { get; init; }
}
