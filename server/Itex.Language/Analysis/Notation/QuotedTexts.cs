using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Notation;

/// <summary>Finds the quoted texts that hold more than plain letters.</summary>
internal static class QuotedTexts
{
    /// <summary>
    /// The well-formed texts with a backslash or a character outside ASCII. Paths are left out: they have rules of their own.
    /// </summary>
    public static void OnUnusualText(this AnalysisContext context, Action<SourceDocument, StringSyntax> action)
    {
        HashSet<StringSyntax>? paths = null;
        context.OnDocument(document =>
        {
            foreach (var quoted in document.Syntax.UnusualTexts)
            {
                paths ??= [.. context.Model.Files.Select(file => file.Syntax)];
                if (!paths.Contains(quoted))
                {
                    action(document, quoted);
                }
            }
        });
    }
}
