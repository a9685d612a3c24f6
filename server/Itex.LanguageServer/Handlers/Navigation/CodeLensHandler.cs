using Itex.Editor;
using Itex.Editor.Lenses;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace Itex.LanguageServer.Handlers.Navigation;

/// <summary>An editor that cannot run a lens's command gets no Preview, and the number of uses as a plain label.</summary>
internal sealed class CodeLensHandler(WorkspaceStore store, Client client) : ICodeLensHandler
{
    private const string OpenPreview = "itex.openPreview";
    private const string ShowReferences = "itex.showReferences";

    public Task<CodeLensContainer?> Handle(CodeLensParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (snapshot, caret) => new CodeLensContainer(PageLenses.Of(caret).SelectMany(page => Commands(snapshot, caret, page)
            .Select(command => new CodeLens { Range = caret.Text.ToRange(page.Span), Command = command }))),
        cancellationToken);

    public CodeLensRegistrationOptions GetRegistrationOptions(
        CodeLensCapability? capability, ClientCapabilities clientCapabilities) => new();

    private IEnumerable<Command> Commands(Snapshot snapshot, Caret caret, PageLens page)
    {
        var uri = snapshot.UriOf(caret.Document.Path).ToString();
        if (client.Runs(OpenPreview))
        {
            yield return new() { Title = "Preview", Name = OpenPreview, Arguments = new(uri, page.Page) };
        }

        if (page.Uses.Count == 0 || !client.Runs(ShowReferences))
        {
            yield return new() { Title = page.UsesTitle, Name = "" };
            yield break;
        }

        object[] arguments =
            [uri, caret.Text.ToPosition(page.Span.Start), page.Uses.Select(use => snapshot.LocationOf(use.Document, use.Span))];
        yield return new()
        {
            Title = page.UsesTitle,
            Name = ShowReferences,
            Arguments = JArray.FromObject(arguments, LspSerializer.Instance.JsonSerializer)
        };
    }
}
