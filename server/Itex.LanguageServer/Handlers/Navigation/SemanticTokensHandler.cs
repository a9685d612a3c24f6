using Itex.Editor;
using Itex.Editor.Highlighting;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal sealed class SemanticTokensHandler(WorkspaceStore store, Client client) : ISemanticTokensFullHandler, ISemanticTokensRangeHandler
{
    public Task<SemanticTokens?> Handle(SemanticTokensParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(request.TextDocument, (_, caret) => Encode(caret, new(0, caret.Text.Length)), cancellationToken);

    public Task<SemanticTokens?> Handle(SemanticTokensRangeParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(request.TextDocument, (_, caret) => Encode(caret, caret.Text.ToSpan(request.Range)), cancellationToken);

    public SemanticTokensRegistrationOptions GetRegistrationOptions(
        SemanticTokensCapability? capability, ClientCapabilities clientCapabilities) =>
        new()
        {
            Full = true,
            Range = true,
            Legend = new()
            {
                TokenTypes = new(Enum.GetNames<TokenType>().Select(name => new SemanticTokenType(CamelCase(name)))),
                TokenModifiers = new(Enum.GetNames<TokenModifiers>().Skip(1).Select(name => new SemanticTokenModifier(CamelCase(name)))),
            },
        };

    private static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    private SemanticTokens Encode(Caret caret, TextSpan range)
    {
        var tokens = Highlighter.TokensIn(caret, range, withSyntax: !client.HasGrammar());
        var data = ImmutableArray.CreateBuilder<int>(tokens.Count * 5);
        var previous = LinePosition.Zero;
        foreach (var token in tokens)
        {
            var start = caret.Text.Lines.GetLinePosition(token.Span.Start);
            var column = start.Line == previous.Line ? start.Character - previous.Character : start.Character;
            data.AddRange(start.Line - previous.Line, column, token.Span.Length, (int)token.Type, (int)token.Modifiers);
            previous = start;
        }

        return new() { Data = data.MoveToImmutable() };
    }
}
