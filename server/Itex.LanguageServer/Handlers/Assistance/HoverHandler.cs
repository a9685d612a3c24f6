using System.Text;
using Itex.Editor;
using Itex.Editor.Describing;
using Itex.Editor.Hovers;
using Itex.Language.Files;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Rendering;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

internal sealed class HoverHandler(WorkspaceStore store, Client client) : HoverHandlerBase
{
    /// <summary>Even a picture of noise then stays under the 100,000 characters at which VS Code cuts a hover.</summary>
    private const int ThumbnailSide = 112;

    /// <summary>The protocol has no capability for pictures, and an editor in a terminal would print their bytes.</summary>
    private static readonly string[] TerminalEditors = ["vim", "helix", "kak"];

    private bool ShowsPictures =>
        client.Connection.ClientSettings.ClientInfo?.Name is not { } name
        || !TerminalEditors.Any(editor => name.Contains(editor, StringComparison.OrdinalIgnoreCase));

    public override Task<Hover?> Handle(HoverParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request,
        (_, caret) => HoverFinder.Find(caret) is { } hover
            ? new Hover { Range = caret.Text.ToRange(hover.Span), Contents = new(ToContent(caret, hover.Article)) }
            : null,
        cancellationToken);

    protected override HoverRegistrationOptions CreateRegistrationOptions(
        HoverCapability? capability, ClientCapabilities clientCapabilities) => new();

    private MarkupContent ToContent(Caret caret, Article article) => Capability?.ContentFormat.PrefersMarkdown() == true
        ? new()
        {
            Kind = MarkupKind.Markdown,
            Value = Markdown.Of(article, ShowsPictures ? picture => UriOf(caret.Project.Files.Store, picture) : null)
        }
        : new() { Kind = MarkupKind.PlainText, Value = article.ToString() };

    private static string? UriOf(IFileStore files, PicturePart picture) => picture switch
    {
        ImagePart image when Thumbnail.Of(files, image.File, ThumbnailSide) is { } png =>
            $"data:image/png;base64,{Convert.ToBase64String(png)}",
        SwatchPart { Argb: var argb } =>
            "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.ASCII.GetBytes(FormattableString.Invariant(
                $"<svg xmlns='http://www.w3.org/2000/svg' width='64' height='20'><rect width='64' height='20' stroke='gray' fill='#{argb & 0xFFFFFF:X6}{argb >> 24:X2}'/></svg>"))),
        _ => null,
    };
}
