using System.Runtime.CompilerServices;
using Itex.Language.Catalogues;
using Itex.Language.Files;

namespace Itex.Language.Configuration;

/// <summary>What the user's module told <c>itex probe</c>, as kept in <c>itex-module.json</c>.</summary>
public sealed record ModuleAnswers
{
    public const string FileName = "itex-module.json";

    public const int FormatVersion = 1;

    private static readonly ConditionalWeakTable<SourceDocument, ModuleAnswers> Cache = [];

    /// <summary>For a project without the file.</summary>
    public static ModuleAnswers None { get; } = new();

    /// <summary>The file that was read.</summary>
    public SourceDocument? Document { get; internal init; }

    /// <summary>The firmware's version as the module wrote it.</summary>
    public string? FirmwareText { get; init; }

    /// <summary>By the question's name. Null where the module was asked, and its commands had no effect.</summary>
    public IReadOnlyDictionary<string, string?> Answers { get; init; } = ImmutableDictionary<string, string?>.Empty;

    /// <summary>By the name of a built-in font, or by the path of a <c>.fnt</c> file on the card, in any letter case.</summary>
    public IReadOnlyDictionary<string, MeasuredFont> Fonts { get; init; } = ImmutableDictionary<string, MeasuredFont>.Empty;

    /// <summary>If there are any, nothing in the file is believed.</summary>
    public IReadOnlyList<JsonProblem> Problems { get; internal init; } = [];

    /// <summary>Null if the module gave none that can be compared with the versions in the catalogue.</summary>
    internal Firmware? Firmware =>
        FirmwareText is { } text && Catalogues.Firmware.Parse(text.Trim()) is { Major: >= Catalogues.Firmware.FirstComparableMajor } version
            ? version
            : null;

    /// <summary>Never throws. The same document gives the same object, so scenes of two edits can be compared.</summary>
    public static ModuleAnswers Read(SourceDocument document) => Cache.GetValue(document, _ => new ModuleAnswersReader(document).Read());
}
