using Itex.Editor;
using Itex.Editor.Structure;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class SelectionRangeHandler(WorkspaceStore store) : ISelectionRangeHandler
{
    public Task<Container<SelectionRange>?> Handle(SelectionRangeParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (_, caret) => new Container<SelectionRange>(request.Positions.Select(position => Chain(caret, position))),
        cancellationToken);

    public SelectionRangeRegistrationOptions GetRegistrationOptions(
        SelectionRangeCapability? capability, ClientCapabilities clientCapabilities) => new();

    private static SelectionRange Chain(Caret caret, Position position) => SelectionRanges.At(caret.Syntax, caret.Text.ToOffset(position))
        .Reverse()
        .Aggregate(default(SelectionRange), (parent, span) => new() { Range = caret.Text.ToRange(span), Parent = parent! })!;
}
