using Itex.Language.Text;
using Itex.LanguageServer.Protocol;
using MediatR;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace Itex.LanguageServer.Workspaces;

/// <summary>Keeps the unsaved text. Each change is applied before the next message is read, and nothing is parsed here.</summary>
internal sealed class DocumentSyncHandler(WorkspaceStore store)
    : IDidOpenTextDocumentHandler, IDidChangeTextDocumentHandler, IDidCloseTextDocumentHandler
{
    public Task<Unit> Handle(DidOpenTextDocumentParams request, CancellationToken cancellationToken)
    {
        var document = request.TextDocument;
        store.Update(snapshot => WithText(snapshot, new(document.Uri, document.Version), ItexText.Of(document.Text)));
        return Unit.Task;
    }

    public Task<Unit> Handle(DidChangeTextDocumentParams request, CancellationToken cancellationToken)
    {
        var path = Snapshot.PathOf(request.TextDocument.Uri);
        store.Update(snapshot => snapshot.Open.TryGetValue(path, out var open)
            ? WithText(
                snapshot,
                open with { Version = request.TextDocument.Version },
                request.ContentChanges.Aggregate(snapshot.Workspace.Files.DocumentOf(path).Text, Apply))
            : snapshot);
        return Unit.Task;
    }

    public Task<Unit> Handle(DidCloseTextDocumentParams request, CancellationToken cancellationToken)
    {
        var path = Snapshot.PathOf(request.TextDocument.Uri);
        store.Update(snapshot => snapshot.Open.ContainsKey(path)
            ? snapshot with { Workspace = snapshot.Workspace.WithoutUnsavedText(path), Open = snapshot.Open.Remove(path) }
            : snapshot);
        return Unit.Task;
    }

    TextDocumentOpenRegistrationOptions
        IRegistration<TextDocumentOpenRegistrationOptions, TextSynchronizationCapability>.GetRegistrationOptions(
            TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) => new();

    TextDocumentChangeRegistrationOptions
        IRegistration<TextDocumentChangeRegistrationOptions, TextSynchronizationCapability>.GetRegistrationOptions(
            TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) =>
                new() { SyncKind = TextDocumentSyncKind.Incremental };

    TextDocumentCloseRegistrationOptions
        IRegistration<TextDocumentCloseRegistrationOptions, TextSynchronizationCapability>.GetRegistrationOptions(
            TextSynchronizationCapability capability, ClientCapabilities clientCapabilities) => new();

    private static Snapshot WithText(Snapshot snapshot, OpenDocument document, SourceText text)
    {
        var path = Snapshot.PathOf(document.Uri);
        return snapshot with { Workspace = snapshot.Workspace.WithUnsavedText(path, text), Open = snapshot.Open.SetItem(path, document) };
    }

    private static SourceText Apply(SourceText text, TextDocumentContentChangeEvent change)
    {
        var span = change.Range is null ? new(0, text.Length) : text.ToSpan(change.Range);
        var old = text.ToString();
        return ItexText.Of(string.Concat(old.AsSpan(0, span.Start), change.Text, old.AsSpan(span.End)));
    }
}
