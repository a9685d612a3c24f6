using Itex.Editor.Structure;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class FoldingHandler(WorkspaceStore store) : IFoldingRangeHandler
{
    public Task<Container<FoldingRange>?> Handle(FoldingRangeRequestParam request, CancellationToken cancellationToken) =>
        store.AnswerAsync(
            request.TextDocument,
            (_, caret) => new Container<FoldingRange>(Folding.Of(caret.Syntax).Select(fold => new FoldingRange
            {
                StartLine = fold.FirstLine,
                EndLine = fold.LastLine,
                Kind = fold.Kind switch
                {
                    FoldKind.Comment => FoldingRangeKind.Comment,
                    FoldKind.Includes => FoldingRangeKind.Imports,
                    FoldKind.Region => FoldingRangeKind.Region,
                    _ => default(FoldingRangeKind?),
                },
            })),
            cancellationToken);

    public FoldingRangeRegistrationOptions GetRegistrationOptions(
        FoldingRangeCapability? capability, ClientCapabilities clientCapabilities) => new();
}
