using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Configuration;

/// <summary>One entry of <c>rules</c>. The severity is null for <c>off</c>, and Hidden for <c>hint</c>.</summary>
public sealed record RuleSetting(string Name, TextSpan NameSpan, DiagnosticSeverity? Severity);

/// <summary>How to draw text in place of a <c>.fnt</c> file.</summary>
/// <param name="Height">The height of a row, in pixels.</param>
public sealed record FontStandIn(int Height);

/// <summary>A TrueType file that draws a font's text.</summary>
/// <param name="Name">Relative to the folder of <c>itex.json</c> and never above it, with forward slashes.</param>
internal sealed record FontFile(string Name, TextSpan Span);

/// <summary>Words that the author's firmware has and the catalogue lacks. Each set ignores case, as built-in words do.</summary>
public sealed record KnownWords(
    IReadOnlySet<string> Names,
    IReadOnlySet<string> Parameters,
    IReadOnlySet<string> Methods,
    IReadOnlySet<string> Commands,
    IReadOnlySet<string> Colours)
{
    private static readonly HashSet<string> Empty = [];

    public static KnownWords None { get; } = new(Empty, Empty, Empty, Empty, Empty);
}

/// <summary>
/// What an <c>itex.json</c> says. A setting with a mistake keeps its default, and the mistake is in <see cref="Problems"/>.
/// </summary>
public sealed class ProjectConfig
{
    public const string FileName = "itex.json";

    /// <summary>How the names of a project's scenario files end.</summary>
    public const string ScenarioSuffix = ".itextest.json";

    /// <summary>The newest <c>version</c> of the file's format that this build reads.</summary>
    public const int FormatVersion = 1;

    internal ProjectConfig()
    {
    }

    /// <summary>The settings of a project with no <c>itex.json</c>.</summary>
    public static ProjectConfig Default { get; } = new();

    public FilePath? Path { get; internal init; }

    /// <summary>The text that the spans refer to.</summary>
    public SourceText? Text { get; internal init; }

    /// <summary>The main file, relative to the folder of <see cref="Path"/> and never above it, with forward slashes.</summary>
    public string? Main { get; internal set; }

    public TextSpan MainSpan { get; internal set; }

    public ModuleDefinition? Module { get; internal set; }

    /// <summary>Null if none is given, or if it cannot be compared with the versions in the catalogue.</summary>
    public Firmware? Firmware { get; internal set; }

    /// <summary>Where the file gives a firmware that cannot be compared.</summary>
    internal TextSpan? UncomparedFirmwareSpan { get; set; }

    /// <summary>By rule name or code, in any case.</summary>
    public IReadOnlyDictionary<string, RuleSetting> Rules { get; internal set; } = new Dictionary<string, RuleSetting>();

    /// <summary>By the name of the <c>.fnt</c> file, in any case.</summary>
    public IReadOnlyDictionary<string, FontStandIn> Fonts { get; internal set; } = new Dictionary<string, FontStandIn>();

    /// <summary>By the name of the <c>.fnt</c> file or of the built-in font, in any case.</summary>
    internal Dictionary<string, FontFile> FontFiles { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The keys of <c>fonts</c>, as they are written.</summary>
    internal List<(string Name, TextSpan Span)> FontKeys { get; } = [];

    public KnownWords Known { get; internal set; } = KnownWords.None;

    public IReadOnlyList<JsonProblem> Problems { get; internal set; } = [];

    /// <summary>Whether the file sets a firmware, even one that cannot be compared.</summary>
    internal bool SetsFirmware => Firmware is not null || UncomparedFirmwareSpan is not null;

    internal ExcludePatterns? Exclude { get; set; }

    /// <summary>Whether a file's name is <c>itex.json</c> or <c>itex-module.json</c>, in any case.</summary>
    public static bool IsSettingsFile(string name) =>
        name.Equals(FileName, StringComparison.OrdinalIgnoreCase)
        || name.Equals(ModuleAnswers.FileName, StringComparison.OrdinalIgnoreCase);

    /// <summary>Never throws.</summary>
    public static ProjectConfig Read(FilePath path, SourceText text) => new ConfigReader(new() { Path = path, Text = text }).Read(text);

    /// <summary>True for a file that is neither reported on nor rewritten. It is still read when the project includes it.</summary>
    public bool Excludes(FilePath file) => Exclude is not null && Path?.Parent is { } folder && Exclude.Matches(folder, file);

    /// <summary>Drops the findings of rules that are off, and gives the rest the severity that is set.</summary>
    internal IEnumerable<Finding> Apply(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            var setting = Rules.GetValueOrDefault(finding.Rule.Name) ?? Rules.GetValueOrDefault(finding.Rule.Code);
            if (setting?.Severity is { } severity)
            {
                yield return finding with { Severity = severity };
            }
            else if (setting is null && !finding.Rule.IsOptIn)
            {
                yield return finding;
            }
        }
    }
}
