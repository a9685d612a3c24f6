using Itex.Editor;
using Itex.Language.Formatting;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Editing;

/// <summary>There is one style, so the editor's options are not read. A file that <c>itex.json</c> excludes is left alone.</summary>
internal sealed class FormattingHandler(WorkspaceStore store) : IDocumentFormattingHandler, IDocumentRangeFormattingHandler
{
    public Task<TextEditContainer?> Handle(DocumentFormattingParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(request.TextDocument, (_, caret) => Format(caret, new(0, caret.Text.Length)), cancellationToken);

    public async Task<TextEditContainer> Handle(DocumentRangeFormattingParams request, CancellationToken cancellationToken) =>
        await store.AnswerAsync(request.TextDocument, (_, caret) => Format(caret, caret.Text.ToSpan(request.Range)), cancellationToken)
        ?? new();

    public DocumentFormattingRegistrationOptions GetRegistrationOptions(
        DocumentFormattingCapability? capability, ClientCapabilities clientCapabilities) => new();

    public DocumentRangeFormattingRegistrationOptions GetRegistrationOptions(
        DocumentRangeFormattingCapability? capability, ClientCapabilities clientCapabilities) => new();

    private static TextEditContainer Format(Caret caret, TextSpan range) => caret.Project.Config.Excludes(caret.Document.Path)
        ? new()
        : new(Formatter.Format(caret.Syntax, range).Select(change => caret.Text.ToEdit(change)));
}
