using Itex.Editor.Renaming;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;

namespace Itex.LanguageServer.Handlers.Editing;

internal sealed class RenameHandler(WorkspaceStore store, Client client) : IRenameHandler, IPrepareRenameHandler
{
    // The protocol's code for a request that is well formed and cannot be met.
    private const int RequestFailed = -32803;

    public Task<RangeOrPlaceholderRange?> Handle(PrepareRenameParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request,
        (_, caret) => Rename.Prepare(caret) is var target && target.Refusal is { } refusal
            ? throw Refused(refusal)
            : new RangeOrPlaceholderRange(new PlaceholderRange
            {
                Range = caret.Text.ToRange(target.Span),
                Placeholder = caret.Text.ToString(target.Span)
            }),
        cancellationToken);

    public Task<WorkspaceEdit?> Handle(RenameParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument.Uri,
        request.Position,
        (snapshot, caret) => Deliver(Rename.Apply(caret, request.NewName ?? ""), snapshot),
        cancellationToken);

    public RenameRegistrationOptions GetRegistrationOptions(RenameCapability? capability, ClientCapabilities clientCapabilities) =>
        new() { PrepareProvider = true };

    private static RpcErrorException Refused(string reason) => new(RequestFailed, null!, reason);

    private WorkspaceEdit Deliver(RenameResult result, Snapshot snapshot)
    {
        if (result.Notice is { } notice)
        {
            client.Connection.Window.ShowMessage(new() { Type = MessageType.Warning, Message = notice });
        }

        return result.Refusal is { } refusal ? throw Refused(refusal) : WorkspaceEdits.From(result.Edits, snapshot, client);
    }
}
