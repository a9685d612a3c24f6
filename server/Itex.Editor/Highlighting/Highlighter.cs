using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Highlighting;

public static class Highlighter
{
    /// <summary>The tokens that touch a range: in order, not overlapping, and each on one line.</summary>
    /// <param name="withSyntax">For an editor that has no grammar: everything, not only the names.</param>
    public static IReadOnlyList<SemanticToken> TokensIn(Caret caret, TextSpan range, bool withSyntax)
    {
        var names = NameTokens.In(caret, range);
        var tokens = withSyntax ? Overlay(SyntaxTokens.In(caret.Document.Syntax, range), names) : names;
        return [.. ByLine(caret.Document.Text, tokens).Where(token => token.Span.OverlapsWith(range))];
    }

    // A name replaces the word that it is, and splits the string that it is in.
    private static IEnumerable<SemanticToken> Overlay(List<SemanticToken> syntax, List<SemanticToken> names)
    {
        var next = 0;
        foreach (var token in syntax)
        {
            var start = token.Span.Start;
            for (; next < names.Count && names[next].Span.Start < token.Span.End; next++)
            {
                if (names[next].Span.Start > start)
                {
                    yield return token with { Span = TextSpan.FromBounds(start, names[next].Span.Start) };
                }

                yield return names[next];
                start = Math.Max(start, names[next].Span.End);
            }

            if (start < token.Span.End)
            {
                yield return token with { Span = TextSpan.FromBounds(start, token.Span.End) };
            }
        }

        foreach (var name in names.Skip(next))
        {
            yield return name;
        }
    }

    private static IEnumerable<SemanticToken> ByLine(SourceText text, IEnumerable<SemanticToken> tokens)
    {
        foreach (var token in tokens)
        {
            if (!text.ToString().AsSpan(token.Span.Start, token.Span.Length).ContainsAny('\r', '\n'))
            {
                yield return token;
                continue;
            }

            for (var line = text.Lines.IndexOf(token.Span.Start);
                line < text.Lines.Count && text.Lines[line].Start < token.Span.End;
                line++)
            {
                if (text.Lines[line].Span.Overlap(token.Span) is { } part)
                {
                    yield return token with { Span = part };
                }
            }
        }
    }
}
