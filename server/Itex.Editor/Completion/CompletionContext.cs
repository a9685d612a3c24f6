using Itex.Editor.Places;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Completion;

/// <summary>What is being typed, and where.</summary>
internal sealed class CompletionContext
{
    public CompletionContext(Caret caret)
    {
        Caret = caret;
        var (text, start) = (caret.Text, caret.Position);
        while (start > 0 && IsWordCharacter(text[start - 1]))
        {
            start--;
        }

        Word = TextSpan.FromBounds(start, caret.Position);
        Typed = text.ToString(Word);
        Token = TokenBefore(caret.Position);
        String = Token.Kind == TokenKind.String
            && caret.Syntax.Root.NodeAt(Token.Start) is StringSyntax quoted
            && caret.Position <= quoted.ContentSpan.End
            ? quoted
            : null;
        var from = String?.Span.Start ?? start;
        Previous = TokenBefore(from);
        Place = Place.At(caret, from);
    }

    public Caret Caret { get; }

    /// <summary>The part of a word before the caret.</summary>
    public TextSpan Word { get; }

    public string Typed { get; }

    /// <summary>The last token that starts before the caret.</summary>
    public SyntaxToken Token { get; }

    /// <summary>The token before the word, or before the string that holds it.</summary>
    public SyntaxToken Previous { get; }

    /// <summary>The quotes that the caret is between.</summary>
    public StringSyntax? String { get; }

    public Place Place { get; }

    public bool FollowsValue =>
        Previous.Kind is TokenKind.Number or TokenKind.Hex or TokenKind.String or TokenKind.CloseBracket or TokenKind.CloseParen
        || (Previous.Kind == TokenKind.Name && Caret.Syntax.TextOf(Previous).ToUpperInvariant() is not ("AND" or "OR"));

    /// <summary>The first character on the line after the word that the caret is in.</summary>
    public char Next
    {
        get
        {
            var rest = Caret.Text.ToString().AsSpan(Caret.Position);
            while (rest.Length > 0 && IsWordCharacter(rest[0]))
            {
                rest = rest[1..];
            }

            return rest.TrimStart(" \t") is [var next, ..] ? next : '\n';
        }
    }

    /// <summary>Set when names were left out.</summary>
    public bool IsIncomplete { get; set; }

    public bool WordFollows(string text) => Caret.Text.ToString().AsSpan(0, Word.Start).EndsWith(text, StringComparison.Ordinal);

    /// <summary>
    /// Suggestions that replace the word, or the text from <paramref name="start"/> to the caret or to <paramref name="end"/>.
    /// </summary>
    public SuggestionList Offer(IEnumerable<Suggestion> suggestions, int? start = null, int? end = null)
    {
        var items = suggestions.OrderBy(item => item.Rank).DistinctBy(item => (item.Label, item.Form)).ToImmutableArray();
        return new(TextSpan.FromBounds(start ?? Word.Start, end ?? Caret.Position), items, IsIncomplete);
    }

    public static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == '_';

    private SyntaxToken TokenBefore(int position) =>
        Caret.Syntax.TokenIndexBefore(position) is >= 0 and var index ? Caret.Syntax.Tokens[index] : default;
}
