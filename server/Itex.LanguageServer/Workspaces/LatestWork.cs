using System.Diagnostics.CodeAnalysis;
using Itex.LanguageServer.Protocol;

namespace Itex.LanguageServer.Workspaces;

/// <summary>Runs a job in the background, one run at a time. A new request cancels the run in hand, and waiting requests merge.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The worker disposes each source when its run ends.")]
internal sealed class LatestWork(string name, Client client, Action<CancellationToken> job)
{
    private readonly Lock gate = new();
    private CancellationTokenSource? running;
    private bool isWanted;
    private bool hasWorker;

    public void Request()
    {
        lock (gate)
        {
            isWanted = true;
            running?.Cancel();
            if (!hasWorker)
            {
                hasWorker = true;
                _ = Task.Run(Work);
            }
        }
    }

    private void Work()
    {
        while (Next() is { } cancellation)
        {
            try
            {
                job(cancellation);
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // The next run has newer text.
            }
            catch (Exception exception)
            {
                client.ReportFault(name, exception);
            }
        }
    }

    private CancellationToken? Next()
    {
        lock (gate)
        {
            running?.Dispose();
            running = isWanted ? new() : null;
            hasWorker = isWanted;
            isWanted = false;
            return running?.Token;
        }
    }
}
