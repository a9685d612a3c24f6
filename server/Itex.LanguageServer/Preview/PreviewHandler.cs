using Itex.LanguageServer.Preview.Messages;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using MediatR;
using OmniSharp.Extensions.JsonRpc;

namespace Itex.LanguageServer.Preview;

/// <summary>Passes the <c>itex/preview/*</c> messages to the session's thread, in order, and returns at once.</summary>
internal sealed class PreviewHandler :
    IJsonRpcNotificationHandler<OpenParams>,
    IJsonRpcNotificationHandler<CursorParams>,
    IJsonRpcNotificationHandler<ViewParams>,
    IJsonRpcNotificationHandler<InputParams>,
    IJsonRpcNotificationHandler<AckParams>,
    IJsonRpcNotificationHandler<CloseParams>,
    IJsonRpcRequestHandler<MoveParams, MoveResult>,
    IJsonRpcRequestHandler<RecordParams, RecordResult>,
    IJsonRpcRequestHandler<AttachParams, AttachResult>,
    IDisposable
{
    private const string NotOpen = "The preview is not open.";

    private readonly WorkspaceStore store;
    private readonly Client client;
    private readonly SessionThread thread;
    private PreviewSession? session;

    public PreviewHandler(WorkspaceStore store, Client client)
    {
        (this.store, this.client) = (store, client);
        thread = new(() => session?.Work(), exception => client.ReportFault("The preview", exception));
        store.Changed += _ => thread.Wake();
    }

    public Task<Unit> Handle(OpenParams request, CancellationToken cancellationToken) =>
        PostAsync(() => (session ??= new(store, client, thread.Wake)).Open(request));

    public Task<Unit> Handle(CursorParams request, CancellationToken cancellationToken) => PostAsync(() => session?.Follow(request));

    public Task<Unit> Handle(ViewParams request, CancellationToken cancellationToken) => PostAsync(() => session?.ChangeView(request));

    public Task<Unit> Handle(InputParams request, CancellationToken cancellationToken) => PostAsync(() => session?.Take(request));

    public Task<Unit> Handle(AckParams request, CancellationToken cancellationToken) =>
        PostAsync(() => session?.Acknowledge(request.Sequence));

    public Task<Unit> Handle(CloseParams request, CancellationToken cancellationToken) => PostAsync(Close);

    public Task<MoveResult> Handle(MoveParams request, CancellationToken cancellationToken) =>
        thread.AskAsync(() => session?.Move(request) ?? new([], NotOpen));

    public Task<RecordResult> Handle(RecordParams request, CancellationToken cancellationToken) =>
        thread.AskAsync(() => session?.Record(request.Start) ?? new(Refusal: NotOpen));

    public Task<AttachResult> Handle(AttachParams request, CancellationToken cancellationToken) =>
        thread.AskAsync(() => new AttachResult(session is null ? NotOpen : session.Attach(request)));

    public void Dispose() => thread.Post(Close);

    private void Close()
    {
        session?.Dispose();
        session = null;
    }

    private Task<Unit> PostAsync(Action action)
    {
        thread.Post(action);
        return Unit.Task;
    }
}
