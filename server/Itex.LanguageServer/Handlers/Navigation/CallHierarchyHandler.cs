using Itex.Editor.Calls;
using Itex.Editor.Structure;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class CallHierarchyHandler(WorkspaceStore store) : CallHierarchyHandlerBase
{
    public override Task<Container<CallHierarchyItem>?> Handle(CallHierarchyPrepareParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request,
            (snapshot, caret) => CallHierarchy.At(caret) is { Count: > 0 } items
                ? new Container<CallHierarchyItem>(items.Select(item => Convert(snapshot, item)))
                : null,
            cancellationToken);

    public override Task<Container<CallHierarchyIncomingCall>?> Handle(
        CallHierarchyIncomingCallsParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request.Item.Uri,
            request.Item.SelectionRange.Start,
            (snapshot, caret) =>
                new Container<CallHierarchyIncomingCall>(CallHierarchy.Incoming(caret).Select(call => new CallHierarchyIncomingCall
                {
                    From = Convert(snapshot, call.Other),
                    FromRanges = new(call.Sites.Select(site => call.Other.Document.Text.ToRange(site))),
                })),
            cancellationToken);

    public override Task<Container<CallHierarchyOutgoingCall>?> Handle(
        CallHierarchyOutgoingCallsParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request.Item.Uri,
            request.Item.SelectionRange.Start,
            (snapshot, caret) =>
                new Container<CallHierarchyOutgoingCall>(CallHierarchy.Outgoing(caret).Select(call => new CallHierarchyOutgoingCall
                {
                    To = Convert(snapshot, call.Other),
                    FromRanges = new(call.Sites.Select(site => caret.Text.ToRange(site))),
                })),
            cancellationToken);

    protected override CallHierarchyRegistrationOptions CreateRegistrationOptions(
        CallHierarchyCapability? capability, ClientCapabilities clientCapabilities) => new();

    private static CallHierarchyItem Convert(Snapshot snapshot, OutlineItem item) => new()
    {
        Name = item.Name,
        Detail = item.Detail,
        Kind = SymbolKinds.Of(item),
        Uri = snapshot.UriOf(item.Document.Path),
        Range = item.Document.Text.ToRange(item.Span),
        SelectionRange = item.Document.Text.ToRange(item.NameSpan),
    };
}
