using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Itex.LanguageServer.Preview.Messages;

// What the editor sends, as docs/preview.md describes it.
[Method("itex/preview/open", Direction.ClientToServer)]
internal sealed record OpenParams(DocumentUri Uri, Position? Position, string? Page, ViewParams? View) : IRequest;

[Method("itex/preview/cursor", Direction.ClientToServer)]
internal sealed record CursorParams(DocumentUri Uri, Position? Position) : IRequest;

[Method("itex/preview/view", Direction.ClientToServer)]
internal sealed record ViewParams : IRequest
{
    public bool Visible { get; init; } = true;

    public string Mode { get; init; } = "interact";

    public bool Paused { get; init; }

    public double Speed { get; init; } = 1;

    public bool Thumbnails { get; init; }

    public VariableQuery? Variables { get; init; }

    public bool IsDesign => Mode == "design";
}

internal sealed record VariableQuery(string? Filter, HashSet<string>? Expanded);

[Method("itex/preview/input", Direction.ClientToServer)]
internal sealed record InputParams(string Kind, int X = 0, int Y = 0, string? Name = null, string? Text = null) : IRequest;

[Method("itex/preview/ack", Direction.ClientToServer)]
internal sealed record AckParams(long Sequence) : IRequest;

[Method("itex/preview/close", Direction.ClientToServer)]
internal sealed record CloseParams : IRequest;

[Method("itex/preview/move", Direction.ClientToServer)]
internal sealed record MoveParams(string[] Components, int Dx, int Dy) : IRequest<MoveResult>;

internal sealed record MoveResult(IReadOnlyList<SourceEdit> Edits, string? Refusal = null) : Sparse;

internal sealed record SourceEdit(DocumentUri Uri, Range Range, string NewText);

[Method("itex/preview/record", Direction.ClientToServer)]
internal sealed record RecordParams(bool Start) : IRequest<RecordResult>;

internal sealed record RecordResult(string? Scenario = null, DocumentUri? Folder = null, string? Refusal = null) : Sparse;

/// <param name="Target">Null detaches.</param>
[Method("itex/preview/attach", Direction.ClientToServer)]
internal sealed record AttachParams(string Port, string? Target) : IRequest<AttachResult>;

internal sealed record AttachResult(string? Refusal) : Sparse;
