using Itex.Editor.Describing;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Assistance;

/// <summary>Descriptions in the form that the client asked for.</summary>
internal static class Markup
{
    /// <summary>The client lists its formats in order of preference.</summary>
    public static bool PrefersMarkdown(this Container<MarkupKind>? formats) =>
        formats?.Any() == true && formats.First() == MarkupKind.Markdown;

    public static StringOrMarkupContent? ToDocumentation(this Article article, bool asMarkdown)
    {
        if (article.Parts.IsEmpty)
        {
            return null;
        }

        var needsMarkdown = asMarkdown && article.Parts is not [TextPart];
        return needsMarkdown
            ? new(new MarkupContent { Kind = MarkupKind.Markdown, Value = Markdown.Of(article) })
            : new(article.ToString());
    }
}
