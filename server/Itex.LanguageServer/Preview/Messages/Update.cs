using Newtonsoft.Json;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Preview.Messages;

/// <summary>A message that leaves out what is null.</summary>
[JsonObject(ItemNullValueHandling = NullValueHandling.Ignore)]
internal abstract record Sparse;

/// <summary>The sections of the preview that have changed. The extension's protocol.ts mirrors these records.</summary>
internal sealed record Update : Sparse
{
    public const string Method = "itex/preview/update";

    public long Sequence { get; init; }

    public FrameSection? Frame { get; init; }

    public StatusSection? Status { get; init; }

    public VariablesSection? Variables { get; init; }

    public ValueList<PortSection>? Ports { get; init; }

    public ValueList<Control>? Controls { get; init; }

    public ValueList<PageCard>? Pages { get; init; }

    public string? Refusal { get; init; }
}

internal sealed record FrameSection(string Png, int Width, int Height, string? Page, ValueList<ComponentBox> Components) : Sparse;

internal sealed record ComponentBox(
    string Name, string Kind, string Page, string Style,
        int X, int Y, int Width, int Height, int AnchorX, int AnchorY, Location? Location) : Sparse;

internal sealed record Remark(string Message, Location? Location = null) : Sparse;

internal sealed record StatusSection(string State) : Sparse
{
    public DocumentUri? Main { get; init; }

    public string? Module { get; init; }

    public Remark? Problem { get; init; }

    public ValueList<Remark> CallStack { get; init; } = [];

    public ValueList<string> Pages { get; init; } = [];

    public string? Selected { get; init; }

    public bool Recording { get; init; }

    public ValueList<Remark> Notes { get; init; } = [];
}

internal sealed record VariablesSection(ValueList<VariableRow> Rows, int Omitted);

internal sealed record VariableRow(
    string Name, string Type, string Value, int Depth, bool Expandable, bool Editable, string? Target, Location? Location) : Sparse;

internal sealed record PortSection(string Name, string? Attached, ValueList<TrafficLine> Traffic, long Dropped) : Sparse;

internal sealed record TrafficLine(long Id, bool Sent, long Time, string Text, string Hex);

internal sealed record Control(string Name, string Group, string Kind, double Value, double Max = 1, string? Detail = null) : Sparse;

internal sealed record PageCard(string Name, string? Png, Location? Location, ValueList<PageLink> Links) : Sparse;

internal sealed record PageLink(string To, ValueList<string> Keys);
