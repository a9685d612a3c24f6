using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Notation;

/// <summary>Finds the quoted texts that hold more than plain letters.</summary>
internal static class QuotedTexts
{
    /// <summary>The well-formed texts with a backslash or a character outside ASCII. Paths are left out: they have rules of their own.</summary>
    public static void OnUnusualText(this AnalysisContext context, Action<SourceDocument, StringSyntax> action)
    {
        HashSet<StringSyntax>? paths = null;
        context.OnDocument(document =>
        {
            var (text, tree) = (document.Text.ToString(), document.Syntax);
            for (var at = 0; document.Problem is null && text.AsSpan(at).IndexOfAnyExcept(Plain) is var found and >= 0;)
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

    private static System.Buffers.SearchValues<char> Plain { get; } =
        System.Buffers.SearchValues.Create([.. Enumerable.Range(0, 128).Where(code => code != '\\').Select(code => (char)code)]);
}
