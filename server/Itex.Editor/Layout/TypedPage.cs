using Itex.Language.Files;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>Finds the page that someone is typing in. It runs at every key, so it needs no semantic model.</summary>
public static class TypedPage
{
    /// <summary>The page that holds both the cursor and the start of an edit. Null if there is none, or the text is the same.</summary>
    public static string? Find(SourceText before, SourceDocument after, int cursor)
    {
        var oldText = before.ToString();
        var newText = after.Text.ToString();
        if (oldText == newText)
        {
            return null;
        }

        var editStart = oldText.AsSpan().CommonPrefixLength(newText);
        var page = after.Syntax.Root.NodeAt(editStart).AncestorsAndSelf().OfType<CommandSyntax>()
            .FirstOrDefault(command => command.Is("PAGE"));
        var holdsCursor = page?.Span.IntersectsWith(cursor) == true;
        return holdsCursor && page!.Arguments is [NameSyntax name, ..] ? name.Name : null;
    }
}
