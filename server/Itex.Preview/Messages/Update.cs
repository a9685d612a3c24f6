using Itex.Language.Files;

namespace Itex.Preview.Messages;

/// <summary>The sections of the preview that have changed.</summary>
internal sealed record Update
{
    public long Sequence { get; init; }

    public FrameSection? Frame { get; init; }

    public StatusSection? Status { get; init; }

    public VariablesSection? Variables { get; init; }

    public ValueList<PortSection>? Ports { get; init; }

    public ValueList<Control>? Controls { get; init; }

    public ValueList<PageSummary>? Pages { get; init; }

    public FilesSection? Files { get; init; }

    public TraceSection? Trace { get; init; }

    /// <summary>Why the last input was refused, or what an edit could not keep.</summary>
    public string? Refusal { get; init; }
}

/// <param name="Png">In base64.</param>
internal sealed record FrameSection(string Png, int Width, int Height, string? Page, ValueList<ComponentBox> Components)
{
    /// <summary>Only in design mode.</summary>
    public DesignSection? Design { get; init; }
}

internal enum ComponentKind
{
    Text,
    Image,
    Draw,
    Key,
}

/// <summary>The bounds are in screen pixels. The anchor is the position that the program gave, on its page.</summary>
internal sealed record ComponentBox(
    string Name,
    ComponentKind Kind,
    string Page,
    string Style,
    int X,
    int Y,
    int Width,
    int Height,
    int AnchorX,
    int AnchorY,
    Location? Location);

internal sealed record StatusNote(string Message, Location? Location = null);

internal enum ProgramState
{
    Running,

    /// <summary>The source does not run, and the frame is the last good one.</summary>
    Broken,

    /// <summary>A run-time error ended the program.</summary>
    Stopped,

    /// <summary>There is no page to show.</summary>
    Empty,
}

internal sealed record StatusSection(ProgramState State)
{
    public FilePath? Main { get; init; }

    public string? Module { get; init; }

    public StatusNote? Problem { get; init; }

    public ValueList<StatusNote> CallStack { get; init; } = [];

    public ValueList<string> Pages { get; init; } = [];

    /// <summary>The component under the editor's cursor.</summary>
    public string? Selected { get; init; }

    public bool Recording { get; init; }

    /// <summary>The debugger has stopped the program, so virtual time stands still.</summary>
    public bool Held { get; init; }

    /// <summary>The held program has changed the screen, which shows only after its next redraw.</summary>
    public bool RedrawPending { get; init; }

    public ValueList<StatusNote> Notes { get; init; } = [];
}

internal sealed record VariablesSection(ValueList<VariableRow> Rows, int Omitted);

internal sealed record VariableRow(
    string Name, string Type, string Value, int Depth, bool Expandable, bool Editable, string? Target, Location? Location);

/// <param name="Dropped">How many older bytes are left out.</param>
/// <param name="Restarts">For each restart of the module, the id of the line that follows it, or that will.</param>
internal sealed record PortSection(string Name, string? Attached, ValueList<TrafficLine> Traffic, long Dropped, ValueList<long> Restarts);

/// <param name="Sent">True for bytes that the module sent.</param>
/// <param name="Lost">The port dropped these bytes, so the program never read them.</param>
internal sealed record TrafficLine(long Id, bool Sent, long Time, string Text, string Hex, bool Lost);

/// <param name="Omitted">How many older files are left out.</param>
internal sealed record FilesSection(ValueList<FileEnd> Written, int Omitted);

/// <summary>A file that the program has appended to.</summary>
/// <param name="Size">In bytes.</param>
/// <param name="Text">Its last lines, with what cannot be seen as escapes.</param>
/// <param name="Dropped">The bytes before those lines.</param>
internal sealed record FileEnd(string Name, int Size, string Text, int Dropped);

internal enum ControlKind
{
    Switch,
    Slider,
    Encoder,
    Key,
    Lamp,
    Meter,
}

internal sealed record Control(string Name, string Group, ControlKind Kind, double Value, double Max = 1, string? Detail = null);

internal sealed record PageSummary(string Name, string? Png, Location? Location, ValueList<PageLink> Links)
{
    /// <summary>The thumbnail is left out, since it is the one that the page had in the last list.</summary>
    public bool? SamePng { get; init; }
}

internal sealed record PageLink(string To, ValueList<string> Keys);
