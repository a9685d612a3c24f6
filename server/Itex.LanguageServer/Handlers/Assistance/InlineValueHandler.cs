using Itex.Editor.Hints;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

/// <summary>Says what to show beside the code while the debugger is stopped. The editor asks the debugger for the values.</summary>
internal sealed class InlineValueHandler(WorkspaceStore store) : IInlineValuesHandler
{
    public InlineValueRegistrationOptions GetRegistrationOptions(
        InlineValueClientCapabilities? capability, ClientCapabilities clientCapabilities) => new();

    public Task<Container<InlineValueBase>?> Handle(InlineValueParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument.Uri,
        request.Context.StoppedLocation.Start,
        (_, stop) => new Container<InlineValueBase>(InlineValueFinder.Find(stop, stop.Text.ToSpan(request.Range)).Select(span =>
            new InlineValueEvaluatableExpression { Range = stop.Text.ToRange(span), Expression = stop.Text.ToString(span) })),
        cancellationToken);
}
