using Itex.Editor.Signatures;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

internal sealed class SignatureHelpHandler(WorkspaceStore store) : SignatureHelpHandlerBase
{
    public override Task<SignatureHelp?> Handle(SignatureHelpParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request,
        (_, caret) => SignatureFinder.Find(caret) is { } list
            ? new SignatureHelp
            {
                Signatures = list.Overloads.Select(ToSignature).ToList(),
                ActiveSignature = list.Active,
                ActiveParameter = ActiveSlotOf(list.Overloads[list.Active]),
            }
            : null,
        cancellationToken);

    protected override SignatureHelpRegistrationOptions CreateRegistrationOptions(
        SignatureHelpCapability? capability, ClientCapabilities clientCapabilities) =>
        new() { TriggerCharacters = new("(", ","), RetriggerCharacters = new(")", "\"") };

    // One past the last marks none, whereas no number would mark the first.
    private static int ActiveSlotOf(Overload overload) => overload.ActiveSlot ?? overload.Slots.Length;

    private SignatureInformation ToSignature(Overload overload) => new()
    {
        Label = overload.Label,
        Documentation = overload.Description.ToString(),
        ActiveParameter = ActiveSlotOf(overload),
        Parameters = overload.Slots.Select(slot => new ParameterInformation
        {
            Label = Capability?.SignatureInformation?.ParameterInformation?.LabelOffsetSupport == true
                ? new((slot.Span.Start, slot.Span.End))
                : new(overload.Label[slot.Span.Start..slot.Span.End]),
            Documentation = slot.Description.ToString(),
        }).ToList(),
    };
}
