using Itex.Language.Projects;
using Itex.Preview.Messages;

namespace Itex.Preview;

/// <summary>Holds the one session and its thread. Any thread may call it, and the session gets the calls in their order.</summary>
internal sealed class PreviewHost : IDisposable
{
    private readonly Func<Workspace> latestWorkspace;
    private readonly Action<Update> send;
    private readonly SessionThread thread;
    private volatile PreviewSession? session;

    /// <param name="latestWorkspace">Gives the files as they are now. Call <see cref="Wake"/> when they change.</param>
    /// <param name="reportFault">Gets a failure that has no request to answer.</param>
    public PreviewHost(Func<Workspace> latestWorkspace, Action<Update> send, Action<Exception> reportFault)
    {
        this.latestWorkspace = latestWorkspace;
        this.send = send;
        thread = new(Work, reportFault);
    }

    public Workspace LatestWorkspace => latestWorkspace();

    /// <summary>A preview is open, or a debugger has a program.</summary>
    public bool HasSession => session is not null;

    public void Open(OpenParams request) => thread.Post(() =>
    {
        session ??= new(latestWorkspace, send, thread.Wake);
        session.Open(request);
    });

    public void Close() => thread.Post(() =>
    {
        session?.Close();
        DisposeIfUnused();
    });

    /// <summary>Asks on the session's thread. The question may call <see cref="SessionForDebugger"/>.</summary>
    public Task<T> AskOnThreadAsync<T>(Func<T> question) => thread.AskAsync(question);

    /// <summary>A debugger has a session even while no preview is open. Call it only on the session's thread.</summary>
    public PreviewSession SessionForDebugger() => session ??= new(latestWorkspace, send, thread.Wake);

    /// <summary>The action is dropped if no preview is open.</summary>
    public void Post(Action<PreviewSession> action) => thread.Post(() =>
    {
        if (session is { IsOpen: true })
        {
            action(session);
        }
    });

    public Task<T> AskAsync<T>(Func<PreviewSession, T> question, T whenClosed) =>
        thread.AskAsync(() => session is { IsOpen: true } ? question(session) : whenClosed);

    public void Wake() => thread.Wake();

    public void Dispose() => thread.Post(() =>
    {
        session?.Dispose();
        session = null;
        thread.EndWhenIdle();
    });

    private TimeSpan? Work()
    {
        var due = session?.Work();
        DisposeIfUnused();
        return due;
    }

    private void DisposeIfUnused()
    {
        if (session is { IsOpen: false, IsDebugged: false })
        {
            session.Dispose();
            session = null;
        }
    }
}
