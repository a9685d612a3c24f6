using Itex.Editor.Colours;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Editing;

internal sealed class ColourHandler(WorkspaceStore store) : IDocumentColorHandler, IColorPresentationHandler
{
    public Task<Container<ColorInformation>?> Handle(DocumentColorParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (_, caret) => new Container<ColorInformation>(
            ColourSwatches.Of(caret).Select(swatch => new ColorInformation
            {
                Range = caret.Text.ToRange(swatch.Span),
                Color = ToColour(swatch.Argb)
            })),
        cancellationToken);

    public async Task<Container<ColorPresentation>> Handle(ColorPresentationParams request, CancellationToken cancellationToken) =>
        await store.AnswerAsync(
            request.TextDocument,
            (_, caret) => new Container<ColorPresentation>(
                ColourNotation.Spellings(caret.Text.ToString(caret.Text.ToSpan(request.Range)), ToArgb(request.Color))
                    .Select(text => new ColorPresentation { Label = text, TextEdit = new() { Range = request.Range, NewText = text } })),
            cancellationToken) ?? new();

    public DocumentColorRegistrationOptions GetRegistrationOptions(
        ColorProviderCapability? capability, ClientCapabilities clientCapabilities) => new();

    public void SetCapability(ColorProviderCapability capability, ClientCapabilities clientCapabilities)
    {
    }

    private static DocumentColor ToColour(uint argb) =>
        new()
        {
            Alpha = (byte)(argb >> 24) / 255.0,
            Red = (byte)(argb >> 16) / 255.0,
            Green = (byte)(argb >> 8) / 255.0,
            Blue = (byte)argb / 255.0
        };

    private static uint ToArgb(DocumentColor colour) =>
        new[] { colour.Alpha, colour.Red, colour.Green, colour.Blue }
            .Aggregate(0u, (argb, part) => (argb << 8) | (uint)Math.Round(Math.Clamp(part, 0, 1) * 255));
}
