using System.Globalization;
using Itex.Editor.Completion;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Itex.LanguageServer.Handlers.Assistance;

internal sealed class CompletionHandler(WorkspaceStore store) : ICompletionHandler
{
    private CompletionItemCapabilityOptions client = new();
    private Command? suggestAgain;

    public CompletionRegistrationOptions GetRegistrationOptions(CompletionCapability? capability, ClientCapabilities clientCapabilities)
    {
        client = capability?.CompletionItem ?? client;

        // The command is VS Code's own, and its client library is the one that names this parser.
        suggestAgain = clientCapabilities.General?.Markdown?.Parser == "marked"
            ? new() { Title = "Suggest", Name = "editor.action.triggerSuggest" }
            : null;
        return new() { TriggerCharacters = new("\\", "/", "?", "&", ".", "%", "\"") };
    }

    public Task<CompletionList> Handle(CompletionParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        snapshot =>
        {
            if (snapshot.ScenarioAt(request.TextDocument.Uri) is { } scenario)
            {
                return ToList(scenario.Complete(scenario.Text.ToOffset(request.Position)), scenario.Text);
            }

            return snapshot.CaretAt(request.TextDocument.Uri, request.Position) is { } caret
                ? ToList(Completer.Complete(caret), caret.Text)
                : new CompletionList();
        },
        cancellationToken);

    private CompletionList ToList(SuggestionList list, SourceText text)
    {
        var range = text.ToRange(list.Span);

        // Without snippets, the forms of a command would all insert the same word, and a button is no command at all.
        var items = client.SnippetSupport ? list.Items : list.Items.Where(item => !item.IsOnlySnippet).DistinctBy(item => item.Label);
        return new(items.Select((item, order) => ToItem(item, order, range)).ToList(), list.IsIncomplete);
    }

    private CompletionItem ToItem(Suggestion suggestion, int order, Range range)
    {
        var snippet = client.SnippetSupport ? suggestion.Snippet : null;
        return new()
        {
            Label = suggestion.Label,
            LabelDetails = client.LabelDetailsSupport && suggestion.Form is { } form ? new() { Detail = form } : null,
            Kind = KindOf(suggestion.Kind),
            Detail = suggestion.Detail,
            Documentation = suggestion.Description.ToDocumentation(client.DocumentationFormat.PrefersMarkdown()),
            SortText = order.ToString("D4", CultureInfo.InvariantCulture),
            FilterText = suggestion.Filter,
            InsertTextFormat = snippet is null ? default : InsertTextFormat.Snippet,
            TextEdit = new TextEdit { Range = range, NewText = snippet ?? suggestion.Text ?? suggestion.Label },
            Command = suggestion.LeadsOn ? suggestAgain : null,
        };
    }

    private static CompletionItemKind KindOf(SuggestionKind kind) => kind switch
    {
        SuggestionKind.Command => CompletionItemKind.Keyword,
        SuggestionKind.Parameter => CompletionItemKind.Property,
        SuggestionKind.Colour => CompletionItemKind.Color,
        SuggestionKind.Method => CompletionItemKind.Method,
        SuggestionKind.Operator => CompletionItemKind.Operator,
        SuggestionKind.File or SuggestionKind.Library => CompletionItemKind.File,
        SuggestionKind.Folder => CompletionItemKind.Folder,
        SuggestionKind.Page => CompletionItemKind.Module,
        SuggestionKind.Component => CompletionItemKind.Field,
        SuggestionKind.Style => CompletionItemKind.Class,
        SuggestionKind.Variable => CompletionItemKind.Variable,
        SuggestionKind.Function => CompletionItemKind.Function,
        SuggestionKind.BuiltIn or SuggestionKind.Escape => CompletionItemKind.Constant,
        _ => CompletionItemKind.EnumMember,
    };
}
