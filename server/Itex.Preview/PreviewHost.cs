using Itex.Language.Projects;
using Itex.Preview.Messages;

namespace Itex.Preview;

/// <summary>Holds the one session and its thread. Any thread may call it, and the session gets the calls in their order.</summary>
internal sealed class PreviewHost : IDisposable
{
    private readonly Func<Workspace> latestWorkspace;
    private readonly Action<Update> send;
    private readonly SessionThread thread;
    private PreviewSession? session;

    /// <param name="latestWorkspace">Gives the files as they are now. Call <see cref="Wake"/> when they change.</param>
    /// <param name="reportFault">Gets a failure that has no request to answer.</param>
    public PreviewHost(Func<Workspace> latestWorkspace, Action<Update> send, Action<Exception> reportFault)
    {
        this.latestWorkspace = latestWorkspace;
        this.send = send;
        thread = new(() => session?.Work(), reportFault);
    }

    public void Open(OpenParams request) => thread.Post(() =>
    {
        session ??= new(latestWorkspace, send, thread.Wake);
        session.Open(request);
    });

    public void Close() => thread.Post(() =>
    {
        session?.Dispose();
        session = null;
    });

    /// <summary>The action is dropped if no preview is open.</summary>
    public void Post(Action<PreviewSession> action) => thread.Post(() =>
    {
        if (session is not null)
        {
            action(session);
        }
    });

    public Task<T> AskAsync<T>(Func<PreviewSession, T> question, T whenClosed) =>
        thread.AskAsync(() => session is null ? whenClosed : question(session));

    public void Wake() => thread.Wake();

    public void Dispose() => Close();
}
