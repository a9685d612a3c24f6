using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

/// <summary>Recursive descent that never fails. This part moves through the tokens and reports.</summary>
internal sealed partial class Parser
{
    private readonly string text;
    private readonly List<SyntaxToken> tokens;
    private readonly ErrorLog errors;
    private readonly BracketBalance braces;
    private readonly BracketBalance brackets;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
    private SyntaxToken current;
    private SyntaxToken previous;
    private int index;
    private int depth;

    /// <summary>The statement being read has an error already.</summary>
    private bool isBroken;

    /// <summary>Where the last node ended. A block or value that is not closed can reach past the last token.</summary>
    private int end;

    public Parser(string text, List<SyntaxToken> tokens, ErrorLog errors)
    {
        this.text = text;
        this.tokens = tokens;
        this.errors = errors;
        braces = new(tokens, TokenKind.OpenBrace, TokenKind.CloseBrace);
        brackets = new(tokens, TokenKind.OpenBracket, TokenKind.CloseBracket);
        current = tokens[0];
    }

    public List<CommandSyntax> Includes { get; } = [];

    public List<StringSyntax> UnusualTexts { get; } = [];

    private bool AtTerminator => current.Kind is TokenKind.Semicolon or TokenKind.DoubleSemicolon;

    private bool AtCommand => IsCommandAt(0);

    private bool AtSetting => IsSettingAt(0);

    private bool At(TokenKind kind) => current.Kind == kind;

    private SyntaxToken Peek(int ahead) => tokens[Math.Min(index + ahead, tokens.Count - 1)];

    private bool IsCommandAt(int ahead) => Peek(ahead).Kind == TokenKind.Name && Peek(ahead + 1).Kind == TokenKind.OpenParen;

    private bool IsSettingAt(int ahead) => Peek(ahead).Kind == TokenKind.Name && Peek(ahead + 1).Kind == TokenKind.Equals;

    private SyntaxToken Advance()
    {
        if (current.IsMalformed)
        {
            isBroken = true;
        }

        previous = current;
        end = current.End;
        index = Math.Min(index + 1, tokens.Count - 1);
        current = tokens[index];
        return previous;
    }

    private SyntaxToken Accept(TokenKind kind) => At(kind) ? Advance() : default;

    private ReadOnlySpan<char> SpanOf(SyntaxToken token) => text.AsSpan(token.Start, token.End - token.Start);

    /// <summary>One string for each distinct word, since most are used many times.</summary>
    private string WordOf(SyntaxToken token)
    {
        if (!words.TryGetValue(SpanOf(token), out var word))
        {
            words.Set.Add(word = SpanOf(token).ToString());
        }

        return word;
    }

    private string Quoted(SyntaxToken token) => token.Kind switch
    {
        TokenKind.EndOfFile => "the end of the file",
        TokenKind.Unknown when text[token.Start] < ' ' => $"the control character U+{(int)text[token.Start]:X4}",
        _ => Wording.Quote(SpanOf(token)),
    };

    /// <summary>Reports the first error of a statement, and marks the statement as not worth checking further.</summary>
    private void Fail(SyntaxErrorKind kind, TextSpan span, string message, SyntaxRepair? repair = null)
    {
        if (isBroken)
        {
            errors.QuietRestOfLine(span.Start);
        }
        else
        {
            errors.AddUnlessEcho(new(kind, span, message, repair), losesThread: true);
        }

        isBroken = true;
    }

    /// <summary>An absence is shown on the token before it, which is on the line that needs the edit.</summary>
    private void FailMissing(string mark, string message) =>
        Fail(SyntaxErrorKind.MissingToken, previous.Span, message, Insertion(mark, isSafe: false));

    private SyntaxRepair Insertion(string mark, bool isSafe) => new($"Add the missing '{mark}'", [new(new(previous.End, 0), mark)], isSafe);

    private void FailUnexpected(string expected) => Fail(
        SyntaxErrorKind.Unexpected,
        current.StartsLine && !previous.IsMissing ? previous.Span : current.Span,
        $"Expected {expected}, but found {Quoted(current)}.");

    /// <summary>Counts a level of nesting. Past the limit it skips to the end of the text, which unwinds every caller.</summary>
    private void Deepen()
    {
        if (++depth > Limits.Nesting && !At(TokenKind.EndOfFile))
        {
            errors.Refuse(current.Span, $"Blocks or operators are nested more than {Limits.Nesting} deep here, which is the limit.");
            while (!At(TokenKind.EndOfFile))
            {
                Advance();
            }

            isBroken = true;
        }
    }

    /// <summary>Moves the items above <paramref name="mark"/> off a shared stack, which spares each node a list of its own.</summary>
    private static ImmutableArray<T> PopFrom<T>(List<T> stack, int mark)
    {
        var items = ImmutableArray.Create(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(stack)[mark..]);
        stack.RemoveRange(mark, stack.Count - mark);
        return items;
    }
}
