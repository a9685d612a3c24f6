using Itex.Editor.Hints;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

internal sealed class InlayHintHandler(WorkspaceStore store) : IInlayHintsHandler
{
    public InlayHintRegistrationOptions GetRegistrationOptions(
        InlayHintClientCapabilities? capability, ClientCapabilities clientCapabilities) => new();

    public Task<InlayHintContainer?> Handle(InlayHintParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (_, caret) => new InlayHintContainer(HintFinder.Find(caret, caret.Text.ToSpan(request.Range)).Select(hint => new InlayHint
        {
            Position = caret.Text.ToPosition(hint.Position),
            Label = new(hint.Label),
            Kind = hint.Kind == HintKind.Argument ? InlayHintKind.Parameter : InlayHintKind.Type,
            PaddingLeft = hint.Kind == HintKind.Position,
            PaddingRight = hint.Kind == HintKind.Argument,
        }).ToList()),
        cancellationToken);
}
