using Itex.Editor;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Editing;

internal static class WorkspaceEdits
{
    /// <summary>With each open document's version where the editor takes one, so that it refuses an edit made for older text.</summary>
    public static WorkspaceEdit From(IReadOnlyList<FileEdit> edits, Snapshot snapshot, Client client) =>
        client.Capabilities?.Workspace?.WorkspaceEdit.Value?.DocumentChanges == true
            ? new() { DocumentChanges = new(edits.Select(edit => new WorkspaceEditDocumentChange(Versioned(edit, snapshot)))) }
            : new() { Changes = edits.ToDictionary(edit => snapshot.UriOf(edit.Document.Path), TextEdits) };

    private static TextDocumentEdit Versioned(FileEdit edit, Snapshot snapshot) => new()
    {
        TextDocument = new()
        {
            Uri = snapshot.UriOf(edit.Document.Path),
            Version = snapshot.OpenDocumentOf(edit.Document.Path)?.Version
        },
        Edits = new(TextEdits(edit)),
    };

    private static IEnumerable<TextEdit> TextEdits(FileEdit edit) => [.. edit.Changes.Select(change => edit.Document.Text.ToEdit(change))];
}
