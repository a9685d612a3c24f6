using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests;

public sealed class LspErrorException(int code, string message) : Exception(message)
{
    public int Code { get; } = code;
}

/// <summary>JSON-RPC over two streams, written apart from the server's own so that the two cannot share a mistake.</summary>
public class LspClient
{
    public static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(2);

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    private readonly Stream toServer;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> pending = new();
    private readonly List<JsonNode> received = [];
    private TaskCompletionSource arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool closed;
    private int lastId;

    public LspClient(Stream toServer, Stream fromServer)
    {
        this.toServer = toServer;
        new Thread(() => Read(new BufferedStream(fromServer))) { IsBackground = true }.Start();
    }

    /// <summary>Every notification and request from the server so far, and each error that answers no request.</summary>
    public IReadOnlyList<JsonNode> Received
    {
        get
        {
            lock (received)
            {
                return [.. received];
            }
        }
    }

    /// <summary>The id of the latest request, to cancel it with.</summary>
    public int LastId => lastId;

    /// <summary>The result, or an <see cref="LspErrorException"/>. Parameters are any object; its names go out in camel case.</summary>
    public async Task<JsonNode?> RequestAsync(string method, object? parameters = null)
    {
        var id = Interlocked.Increment(ref lastId);
        var answer = pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Send(new { jsonrpc = "2.0", id, method, @params = parameters });
        var response = await answer.Task.WaitAsync(HangGuard);
        return response["error"] is { } error
            ? throw new LspErrorException((int)error["code"]!, (string)error["message"]!)
            : response["result"];
    }

    public void Notify(string method, object? parameters = null) => Send(new { jsonrpc = "2.0", method, @params = parameters });

    /// <summary>
    /// The parameters of the first such message that matches, among those after the first <paramref name="skip"/> received.
    /// </summary>
    public async Task<JsonNode> WaitForAsync(string method, Func<JsonNode, bool>? matches = null, int skip = 0) =>
        await WaitUntilAsync(messages => messages.Skip(skip)
            .Where(message => (string?)message["method"] == method)
            .Select(message => message["params"] ?? new JsonObject())
            .FirstOrDefault(matches ?? (_ => true)));

    /// <summary>Waits until <paramref name="find"/> gives something for the messages received.</summary>
    public async Task<T> WaitUntilAsync<T>(Func<IReadOnlyList<JsonNode>, T?> find)
        where T : class
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            Task next;
            lock (received)
            {
                if (find(received) is { } found)
                {
                    return found;
                }

                if (closed || clock.Elapsed > HangGuard)
                {
                    throw new TimeoutException(
                        $"It never came. The last messages:\n{string.Join('\n', received.TakeLast(5).Select(m => m.ToJsonString()))}");
                }

                next = arrival.Task;
            }

            await Task.WhenAny(next, Task.Delay(TimeSpan.FromSeconds(5)));
        }
    }

    public void SendBody(string body) => SendRaw($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void SendRaw(string text)
    {
        lock (toServer)
        {
            toServer.Write(Encoding.UTF8.GetBytes(text));
            toServer.Flush();
        }
    }

    public void CloseInput() => toServer.Dispose();

    private void Send(object message) => SendBody(JsonSerializer.Serialize(message, Json));

    private void Read(Stream stream)
    {
        Exception end = new IOException("The server closed its output.");
        try
        {
            while (ReadMessage(stream) is { } message)
            {
                Accept(message);
            }
        }
        catch (Exception exception)
        {
            end = exception;
        }

        foreach (var answer in pending.Values)
        {
            answer.TrySetException(end);
        }

        lock (received)
        {
            closed = true;
            arrival.TrySetResult();
        }
    }

    private void Accept(JsonNode message)
    {
        if (message["method"] is null && message["id"] is { } id && pending.TryRemove((int)id, out var answer))
        {
            answer.SetResult(message);
            return;
        }

        if (message["method"] is not null && message["id"] is { } asked)
        {
            // Off this thread, which must keep reading while a large message is on its way to the server.
            var reply = new JsonObject { ["jsonrpc"] = "2.0", ["id"] = asked.DeepClone(), ["result"] = null };
            _ = Task.Run(() => Send(reply));
        }

        lock (received)
        {
            received.Add(message);
            arrival.TrySetResult();
            arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
    }

    private static JsonNode? ReadMessage(Stream stream)
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            if (stream.ReadByte() is not (>= 0 and var next))
            {
                return null;
            }

            header += (char)next;
        }

        // Anything else on standard output, such as a log line, fails here.
        var body = new byte[int.Parse(header["Content-Length: ".Length..], CultureInfo.InvariantCulture)];
        stream.ReadExactly(body);
        return JsonNode.Parse(body);
    }
}
