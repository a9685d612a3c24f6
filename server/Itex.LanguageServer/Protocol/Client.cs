using System.Collections.Concurrent;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;
using Serilog;

namespace Itex.LanguageServer.Protocol;

/// <summary>The way back to the editor. Handlers are made before the connection, so they hold this rather than the server.</summary>
internal sealed class Client
{
    private readonly ConcurrentDictionary<string, bool> reported = new();
    private ILanguageServer? connection;

    /// <summary>Sends notifications and requests, from any thread. Sending never waits for the editor to read.</summary>
    public ILanguageServer Connection
    {
        get => connection ?? throw new InvalidOperationException("The server is not connected yet.");
        set => connection = value;
    }

    /// <summary>What the editor can do. Any part may be missing.</summary>
    public ClientCapabilities? Capabilities => connection?.ClientSettings?.Capabilities;

    /// <summary>Logs a failure that has no request to answer, and tells the user the first time.</summary>
    public void ReportFault(string work, Exception exception)
    {
        Log.Error(exception, "{Work} failed", work);
        if (reported.TryAdd(work, true))
        {
            Connection.Window.ShowMessage(new ShowMessageParams
            {
                Type = MessageType.Error,
                Message = $"iTex: {work} failed. The language server's log has the details.",
            });
        }
    }
}
