using Itex.Editor.Places;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>Chooses the context. Each has a class of its own.</summary>
public static class Completer
{
    public static SuggestionList Complete(Caret caret)
    {
        var context = new CompletionContext(caret);
        return context switch
        {
            _ when caret.Syntax.CommentAt(caret.Position) is { } comment => RuleCompletion.Complete(context, comment),
            { String: { } text } => StringCompletion.Complete(context, text),
            { Token: { Kind: TokenKind.Format } format } when caret.Position < format.End + (format.IsMalformed ? 1 : 0) =>
                FormatCompletion.Complete(context, format),
            { Previous.Kind: TokenKind.Dot } => MemberCompletion.Complete(context),

            // A number, or the first slash of a comment.
            _ when context.Typed is [>= '0' and <= '9', ..] || context.WordFollows(@"\") || context.WordFollows("/") => SuggestionList.None,
            { Place: ArgumentPlace argument } => context.Offer(ArgumentCompletion.Complete(context, argument)),
            { Place: ValuePlace { Setting.Parameter: { } parameter }, FollowsValue: false } =>
                context.Offer(SettingCompletion.Values(context, parameter)),
            { Place: StatementPlace statement } when StartsStatement(context) => context.Offer(statement.Block.Kind == BlockKind.Settings
                ? SettingCompletion.Parameters(context, statement.Owner)
                : CommandCompletion.Complete(context, statement)),
            _ => SuggestionList.None,
        };
    }

    private static bool StartsStatement(CompletionContext context) =>
        context.Previous.Kind is TokenKind.None or TokenKind.Semicolon or TokenKind.DoubleSemicolon or TokenKind.Comma
            or TokenKind.OpenBrace or TokenKind.CloseBrace or TokenKind.OpenBracket
        || context.Caret.Document.LineOf(context.Previous.Start) < context.Caret.Document.LineOf(context.Word.Start);
}
