using System.Runtime.InteropServices;
using System.Text;
using Itex.Language.Syntax.Parsing;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

/// <summary>The result of parsing one text. Any text gives one.</summary>
public sealed class SyntaxTree
{
    private readonly List<SyntaxToken> tokens;

    private SyntaxTree(SourceText text)
    {
        Text = text;
        var errors = new ErrorLog(text.ToString());
        (tokens, Comments) = Lexer.Run(text.ToString(), errors);
        var parser = new Parser(text.ToString(), tokens, errors);
        Root = parser.ParseFile();
        Includes = [.. parser.Includes];
        UnusualTexts = parser.UnusualTexts;
        Errors = errors.ToSortedArray();
        if (!Errors.IsEmpty)
        {
            Errors = [.. WithDoubtsAboutQuotes(Errors).Select(error => error with { IsInStruct = IsInStruct(error) })];
        }
    }

    public SourceText Text { get; }

    public BlockSyntax Root { get; }

    /// <summary>
    /// Every token in order, without comments, ending with the end of the file. Only spaces and comments lie between them.
    /// </summary>
    public IReadOnlyList<SyntaxToken> Tokens => tokens;

    public ImmutableArray<SyntaxToken> Comments { get; }

    /// <summary>In text order.</summary>
    public ImmutableArray<SyntaxError> Errors { get; }

    /// <summary>There is an error that would stop the module, not only a warning.</summary>
    public bool HasErrors => Errors.Any(error => !error.IsWarning);

    /// <summary>The INC commands at any depth, so that following them needs no walk.</summary>
    public ImmutableArray<CommandSyntax> Includes { get; }

    /// <summary>The well-formed texts in quotes that have a backslash or a character outside ASCII, in order.</summary>
    internal IReadOnlyList<StringSyntax> UnusualTexts { get; }

    public static SyntaxTree Parse(string text) => new(ItexText.Of(text));

    public static SyntaxTree Parse(SourceText text) => new(ItexText.Of(text));

    public string TextOf(SyntaxToken token) => Text.ToString(token.Span);

    public string TextOf(SyntaxNode node) => Text.ToString(node.Span);

    /// <summary>The index of the last token that starts before a position; -1 if none does.</summary>
    public int TokenIndexBefore(int position) => LastStartingBefore(CollectionsMarshal.AsSpan(tokens), position);

    /// <summary>The comment that a cursor at this position is in.</summary>
    public SyntaxToken? CommentAt(int position)
    {
        var index = LastStartingBefore(Comments.AsSpan(), position);
        return index >= 0 && Comments[index] is var comment
            && (position < comment.End || (position == comment.End && (comment.Kind == TokenKind.LineComment || comment.IsMalformed)))
            ? comment
            : null;
    }

    /// <summary>Prints the tree: each node gives its children and the text between them.</summary>
    public string ToFullString()
    {
        var output = new StringBuilder(Text.Length);
        Print(Root, Text.ToString(), output);
        return output.ToString();
    }

    // Where it is not clear what is text and what is code, any repair on that line is a guess.
    private IEnumerable<SyntaxError> WithDoubtsAboutQuotes(IEnumerable<SyntaxError> errors)
    {
        foreach (var onLine in errors.GroupBy(error => Text.Lines.IndexOf(error.Span.Start)))
        {
            var isClear = Quotes.PairUp(Text.Lines[onLine.Key].ToString());
            foreach (var error in onLine)
            {
                yield return isClear || error.Repair is null ? error : error with { Repair = error.Repair with { IsSafe = false } };
            }
        }
    }

    private bool IsInStruct(SyntaxError error) =>
        error.Kind != SyntaxErrorKind.Limit && Root.NodeAt(error.Span.Start).AncestorsAndSelf().Any(node =>
            node is BlockSyntax { Parent: CommandSyntax owner, Open.IsMissing: false, Close.IsMissing: false } && owner.Is("STRUCT"));

    private static void Print(SyntaxNode node, string text, StringBuilder output)
    {
        var at = node.Span.Start;
        for (var i = 0; i < node.ChildCount; i++)
        {
            var child = node.ChildAt(i);
            output.Append(text, at, child.Span.Start - at);
            Print(child, text, output);
            at = child.Span.End;
        }

        output.Append(text, at, node.Span.End - at);
    }

    private static int LastStartingBefore(ReadOnlySpan<SyntaxToken> list, int position)
    {
        var low = 0;
        var high = list.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (list[middle].Start < position)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low - 1;
    }
}
