using Itex.Language.Files;

namespace Itex.Preview.Messages;

// What the editor sends, and the answers. PreviewMethods names each message, and docs/preview.md describes it.

/// <summary>Asks for the project of a file, at the named page or else at the page around the position.</summary>
internal sealed record OpenParams(FilePath File, TextPosition? Position = null, string? Page = null, ViewParams? View = null);

internal sealed record CursorParams(FilePath File, TextPosition? Position = null);

/// <summary>What the user is looking at. Nothing is worked out that is not in view.</summary>
internal sealed record ViewParams
{
    public bool Visible { get; init; } = true;

    [OneOf("interact", "design")]
    public string Mode { get; init; } = "interact";

    public bool Paused { get; init; }

    public double Speed { get; init; } = 1;

    public bool Thumbnails { get; init; }

    /// <summary>The editor keeps each page's thumbnail, so one that has not changed is not sent again.</summary>
    public bool KeepThumbnails { get; init; }

    public VariableQuery? Variables { get; init; }

    /// <summary>After an edit, the new program plays the inputs that the old one has had.</summary>
    public bool KeepState { get; init; }

    public bool Trace { get; init; }

    internal bool IsDesign => Mode == "design";
}

internal sealed record VariableQuery(string? Filter = null, HashSet<string>? Expanded = null);

internal sealed record ClearTrafficParams(string Port);

/// <summary>A touch has a point. The other kinds have the name of a key, page, variable or port, and a text where they need one.</summary>
internal sealed record InputParams(
    [property: OneOf("press", "drag", "release", "pressKey", "set", "send", "showPage", "restart")] string Kind,
    int X = 0,
    int Y = 0,
    string? Name = null,
    string? Text = null);

internal sealed record AckParams(long Sequence);

internal sealed record CloseParams;

internal sealed record MoveParams(string[] Components, int Dx, int Dy);

internal sealed record MoveResult(IReadOnlyList<SourceEdit> Edits, string? Refusal = null);

internal sealed record SourceEdit(FilePath File, TextRange Range, string NewText);

internal sealed record RecordParams(bool Start);

internal sealed record RecordResult(string? Scenario = null, FilePath? Folder = null, string? Refusal = null);

/// <summary>A moment of the run, as a row of the trace gives it.</summary>
/// <param name="Time">In virtual milliseconds.</param>
/// <param name="Inputs">How many inputs the program had had.</param>
internal sealed record GoBackParams(long Time, int Inputs);

internal sealed record StartAfreshParams;

internal sealed record ScenarioParams;

/// <param name="Target">Null detaches.</param>
internal sealed record AttachParams(string Port, string? Target);

internal sealed record AttachResult(string? Refusal);

internal sealed record DevicesParams;

internal sealed record DevicesResult(IReadOnlyList<string> Devices);
