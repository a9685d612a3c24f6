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
            var text = document.Text.ToString();
            var tree = document.Syntax;
            for (var at = 0; document.Problem is null && IndexOfUnusual(text.AsSpan(at)) is var found and >= 0;)
            {
                at += found + 1;
                var index = tree.TokenIndexBefore(at);
                if (index >= 0 && tree.Tokens[index] is { Kind: TokenKind.String } token && at <= token.End)
                {
                    at = token.End;
                    paths ??= [.. context.Model.Files.Select(file => file.Syntax)];
                    if (!token.IsMalformed && tree.Root.NodeAt(token.Start + 1) is StringSyntax quoted && !paths.Contains(quoted))
                    {
                        action(document, quoted);
                    }
                }
            }
        });
    }

    // A plain loop: SearchValues would be compiled at every start, which takes longer than the search.
    private static int IndexOfUnusual(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '\\' or > '\x7F')
            {
                return i;
            }
        }

        return -1;
    }
}
