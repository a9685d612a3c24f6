using Itex.Editor.Actions;
using Itex.LanguageServer.Diagnostics;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Editing;

internal sealed class CodeActionHandler(WorkspaceStore store, Client client) : ICodeActionHandler
{
    private const string MoveCursor = "itex.moveCursor";

    private static readonly Dictionary<ActionKinds, string> Names = new()
    {
        [ActionKinds.QuickFix] = "quickfix",
        [ActionKinds.Extract] = "refactor.extract",
        [ActionKinds.Move] = "refactor.move",
        [ActionKinds.Rewrite] = "refactor.rewrite",
        [ActionKinds.FixAll] = "source.fixAll.itex",
    };

    public Task<CommandOrCodeActionContainer?> Handle(CodeActionParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        request.TextDocument,
        (snapshot, caret) => new CommandOrCodeActionContainer(
            SourceActions.For(caret, caret.Text.ToSpan(request.Range), Wanted(request.Context?.Only), cancellationToken)
                .Where(CanBeShown)
                .Select(action => new CommandOrCodeAction(Convert(action, snapshot)))),
        cancellationToken);

    public CodeActionRegistrationOptions GetRegistrationOptions(CodeActionCapability? capability, ClientCapabilities clientCapabilities) =>
        new() { CodeActionKinds = new(Names.Values.Select(name => new CodeActionKind(name))) };

    // Editors ask at every move of the cursor, and fixing all means linting again, so that one must be asked for.
    private static ActionKinds Wanted(Container<CodeActionKind>? only)
    {
        if (only is null || !only.Any())
        {
            return ActionKinds.QuickFix | ActionKinds.Extract | ActionKinds.Move | ActionKinds.Rewrite;
        }

        return Names.Where(kind => only.Any(asked => Covers(asked, kind.Value)))
            .Aggregate(ActionKinds.None, (kinds, kind) => kinds | kind.Key);
    }

    private static bool Covers(CodeActionKind asked, string name) =>
        asked == CodeActionKind.Empty || $"{name}.".StartsWith($"{asked}.", StringComparison.Ordinal);

    private bool CanBeShown(SourceAction action)
    {
        if (action.Obstacle is not null)
        {
            return client.Capabilities?.TextDocument?.CodeAction.Value?.DisabledSupport == true;
        }

        var edits = client.Capabilities?.Workspace?.WorkspaceEdit.Value;
        var canCreateFiles = edits is { DocumentChanges: true, ResourceOperations: { } operations }
            && operations.Contains(ResourceOperationKind.Create);
        return action.NewFile is null || canCreateFiles;
    }

    private WorkspaceEdit EditOf(SourceAction action, Snapshot snapshot)
    {
        var edit = WorkspaceEdits.From(action.Edits, snapshot, client);
        if (action.NewFile is not { } file)
        {
            return edit;
        }

        var creation = new WorkspaceEditDocumentChange(new CreateFile { Uri = snapshot.UriOf(file) });
        return edit with { DocumentChanges = new(edit.DocumentChanges!.Prepend(creation)) };
    }

    private static Command CommandFor(CursorPlace cursor, Snapshot snapshot) => new()
    {
        Title = "Move the cursor",
        Name = MoveCursor,
        Arguments = new(snapshot.UriOf(cursor.File).ToString(), cursor.Position.Line, cursor.Position.Character),
    };

    private CodeAction Convert(SourceAction action, Snapshot snapshot) => new()
    {
        Title = action.Title,
        Kind = Names[action.Kind],
        IsPreferred = action.IsPreferred,
        Diagnostics = action.Finding is { } finding ? new(finding.ToLspDiagnostic()) : null,
        Edit = action.Obstacle is null ? EditOf(action, snapshot) : null,
        Command = action.Cursor is { } cursor && client.Runs(MoveCursor) ? CommandFor(cursor, snapshot) : null,
        Disabled = action.Obstacle is { } reason ? new() { Reason = reason } : null,
    };
}
