using System.Text;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Preview;
using Itex.Preview.Debugging;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Itex.LanguageServer.Debugging;

/// <summary>
/// Carries the Debug Adapter Protocol inside LSP notifications, so that an editor can debug the program in its preview.
/// The editor names each session. A preview runs one program, so a new name ends the session before it.
/// </summary>
internal sealed class DebugHandler(WorkspaceStore store, Client client, PreviewHost preview) : IMethodGroup, IDisposable
{
    /// <summary>Goes both ways, with <c>session</c> and <c>message</c>.</summary>
    private const string MessageMethod = "itex/debug/message";

    /// <summary>The editor has dropped a <c>session</c>, with or without a <c>disconnect</c>.</summary>
    private const string CloseMethod = "itex/debug/close";

    private Connection? current;

    public bool Serves(string method) => method is MessageMethod or CloseMethod;

    public Task<object?> StartAsync(string method, JToken parameters)
    {
        var name = (string?)parameters["session"] ?? throw new JsonSerializationException("'session' is missing.");
        if (method == MessageMethod)
        {
            Receive(name, parameters["message"] ?? JValue.CreateNull());
        }
        else if (name == current?.Name)
        {
            current.Adapter.Close();
        }

        return Task.FromResult<object?>(null);
    }

    public void Dispose() => current?.Adapter.Close();

    private static async Task RunAfterAsync(Connection? previous, DebugAdapter adapter)
    {
        if (previous is { Run.IsCompleted: false })
        {
            previous.Adapter.Close();
            await previous.Run;
            previous.Outbox.Raise("terminated");
        }

        await adapter.RunAsync();
    }

    private void Receive(string name, JToken message)
    {
        var isStart = message is JObject request && request["command"] is JValue { Value: "initialize" };
        if (name != current?.Name && isStart)
        {
            current = Connect(name, current);
        }

        var body = Encoding.UTF8.GetBytes(message.ToString(Formatting.None));
        if (name == current?.Name)
        {
            current.Adapter.Receive(body);
            return;
        }

        // A session that has been replaced still says "disconnect", and waits for the answer.
        var answerer = new DebugAdapter(Target(), OutboxOf(name));
        answerer.Receive(body);
        answerer.Close();
        _ = answerer.RunAsync();
    }

    private Connection Connect(string name, Connection? previous)
    {
        var outbox = OutboxOf(name);
        var adapter = new DebugAdapter(Target(), outbox);
        return new(name, adapter, outbox, RunAfterAsync(previous, adapter));
    }

    private DebugTarget Target() => new(send => DebugSession.InPreview(preview, send), file => store.Current.UriOf(file), HasPreview: true);

    private Outbox OutboxOf(string name) =>
        new(json => client.Connection.SendNotification(MessageMethod, new JObject { ["session"] = name, ["message"] = new JRaw(json) }));

    private sealed record Connection(string Name, DebugAdapter Adapter, Outbox Outbox, Task Run);
}
