using Itex.Language.Files;
using Itex.LanguageServer.Diagnostics;
using Itex.LanguageServer.Handlers;
using Itex.LanguageServer.Handlers.Navigation;
using Itex.LanguageServer.Preview;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;

namespace Itex.LanguageServer;

/// <summary>The language server. <see cref="AllHandlers"/> says how to add a feature.</summary>
public static class ServerHost
{
    /// <summary>Serves one client and gives the exit code. The log goes to standard error.</summary>
    /// <param name="clientProcessId">A process whose end also ends the server.</param>
    public static async Task<int> RunAsync(Stream input, Stream output, int? clientProcessId = null)
    {
        ServerWarmUp.Start();
        ServerLog.Start();

        var (store, client) = (new WorkspaceStore(DiskFileStore.Instance), new Client());
        var handlers = AllHandlers.Create(store, client).ToList();
        var preview = handlers.OfType<PreviewHandler>().Single().Host;
        using var garbage = new GarbageTiming(() => preview.HasSession);
        DiagnosticsPublisher.Start(store, client, garbage);
        ViewRefresher.Start(store, client);
        try
        {
            return await new Session(input, output, client).RunAsync(handlers, clientProcessId);
        }
        finally
        {
            handlers.OfType<IDisposable>().ToList().ForEach(handler => handler.Dispose());
        }
    }
}
