using Itex.Language.Configuration;
using Itex.Language.Files;

namespace Itex.Runtime.Scenarios;

/// <summary>A test of a program: what the user and the outside world do after start-up, and what must then be true.</summary>
public sealed record Scenario(ImmutableArray<ScenarioStep> Steps)
{
    public const string Suffix = ProjectConfig.ScenarioSuffix;

    /// <summary>The newest <c>version</c> of the file's format that this build reads.</summary>
    public const int FormatVersion = 1;

    /// <summary>The longest <c>wait</c> or <c>hold</c>: a week of virtual time.</summary>
    public const int MaxMilliseconds = 7 * 24 * 3_600_000;

    public string? Description { get; init; }

    /// <summary>The name of the main file to start from, needed only where a folder has several.</summary>
    public string? Main { get; init; }

    public static bool IsFile(FilePath path) => path.HasExtension(Suffix);

    /// <summary>The file's name without its suffix.</summary>
    public static string NameOf(FilePath path) => IsFile(path) ? path.Name[..^Suffix.Length] : path.Name;
}
