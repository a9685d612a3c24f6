using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Highlighting;

/// <summary>Colours what a grammar would: commands, parameters, literals and comments.</summary>
internal static class SyntaxTokens
{
    /// <summary>In order.</summary>
    public static List<SemanticToken> In(SyntaxTree tree, TextSpan range)
    {
        var tokens = new List<SemanticToken>();
        for (var i = Math.Max(0, tree.TokenIndexBefore(range.Start)); i < tree.Tokens.Count && tree.Tokens[i].Start < range.End; i++)
        {
            if (TypeOf(tree, tree.Tokens[i]) is { } type)
            {
                tokens.Add(new(tree.Tokens[i].Span, type));
            }
        }

        tokens.AddRange(tree.Comments
            .Where(comment => comment.Span.OverlapsWith(range))
            .Select(comment => new SemanticToken(comment.Span, TokenType.Comment)));
        tokens.Sort((a, b) => a.Span.Start - b.Span.Start);
        return tokens;
    }

    private static TokenType? TypeOf(SyntaxTree tree, SyntaxToken token) => token.Kind switch
    {
        TokenKind.String => TokenType.String,
        TokenKind.Number or TokenKind.Hex => TokenType.Number,
        TokenKind.Format or TokenKind.Operator or TokenKind.Equals or TokenKind.Question or TokenKind.Colon or TokenKind.DoubleSemicolon =>
            TokenType.Operator,
        TokenKind.Name => tree.Root.NodeAt(token.Start) switch
        {
            CommandSyntax { Definition: not null } or BinarySyntax => TokenType.Keyword,
            SettingSyntax => TokenType.Parameter,
            NameSyntax { Parent: SettingSyntax } => TokenType.EnumMember,
            NameSyntax { Parent: MemberAccessSyntax access } name when access.Target != name => TokenType.Parameter,
            NameSyntax { Parent: CommandSyntax command } name
                when command.Is("STYLE") && Catalogue.StyleTypes.Find(name.Name) is not null => TokenType.Type,
            _ => null,
        },
        _ => null,
    };
}
