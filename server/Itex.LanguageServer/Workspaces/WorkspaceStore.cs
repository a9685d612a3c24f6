using Itex.Editor;
using Itex.Language.Files;
using Itex.Language.Projects;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Workspaces;

/// <summary>Holds the current snapshot, and answers requests from the one that was current when they arrived.</summary>
internal sealed class WorkspaceStore(IFileStore files)
{
    private readonly Lock updating = new();
    private volatile Snapshot current = new(new Workspace(files));

    /// <summary>Raised in order for each new snapshot, while the next waits. A listener only notes it and returns.</summary>
    public event Action<Snapshot>? Changed;

    public Snapshot Current => current;

    public void Update(Func<Snapshot, Snapshot> change)
    {
        lock (updating)
        {
            var next = change(current);
            if (!ReferenceEquals(next, current))
            {
                current = next;
                Changed?.Invoke(next);
            }
        }
    }

    /// <summary>Handlers start on the thread that reads the input. This takes the snapshot there, then leaves it.</summary>
    public Task<T> AnswerAsync<T>(Func<Snapshot, T> answer, CancellationToken cancellation)
    {
        var snapshot = current;
        return Task.Run(() => answer(snapshot), cancellation);
    }

    /// <summary>For a request about a place. The answer is null for a document that is no iTex source.</summary>
    public Task<T?> AnswerAsync<T>(TextDocumentPositionParams request, Func<Snapshot, Caret, T?> answer, CancellationToken cancellation)
        where T : class => AnswerAsync(request.TextDocument.Uri, request.Position, answer, cancellation);

    /// <summary>For a request about a whole document.</summary>
    public Task<T?> AnswerAsync<T>(TextDocumentIdentifier document, Func<Snapshot, Caret, T?> answer, CancellationToken cancellation)
        where T : class => AnswerAsync(document.Uri, null, answer, cancellation);

    public Task<T?> AnswerAsync<T>(DocumentUri uri, Position? position, Func<Snapshot, Caret, T?> answer, CancellationToken cancellation)
        where T : class =>
            AnswerAsync(snapshot => snapshot.CaretAt(uri, position) is { } caret ? answer(snapshot, caret) : null, cancellation);
}
