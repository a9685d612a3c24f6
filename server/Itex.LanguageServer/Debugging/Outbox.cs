using System.Text.Json;
using System.Text.Json.Serialization;

namespace Itex.LanguageServer.Debugging;

/// <summary>
/// Numbers the adapter's messages and sends them as JSON, from any thread. An event that arises while a request is served
/// waits for the response, since a client that heard "stopped" before the answer to "next" would think that the program runs.
/// </summary>
internal sealed class Outbox(Action<string> send)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Lock gate = new();
    private List<Event>? held;
    private int sequence;
    private volatile bool isClosed;

    /// <summary>Holds events back until the next response.</summary>
    public void BeginRequest()
    {
        lock (gate)
        {
            held = [];
        }
    }

    public void Answer(Request request, object? body) => Respond(request, refusal: null, body);

    public void Refuse(Request request, string reason) => Respond(request, reason, new { error = new { id = 1, format = reason } });

    public void Raise(string name, object? body = null)
    {
        lock (gate)
        {
            if (held is null)
            {
                Send(new { seq = ++sequence, type = "event", @event = name, body });
            }
            else
            {
                held.Add(new(name, body));
            }
        }
    }

    /// <summary>For a problem that has no request to answer.</summary>
    public void Report(string problem) => Raise("output", new { category = "stderr", output = problem + "\n" });

    /// <summary>Drops every later message, and waits for one that another thread is sending.</summary>
    /// <param name="longestWait">Sending never ends if the client has stopped reading.</param>
    public void Close(TimeSpan longestWait)
    {
        isClosed = true;
        if (gate.TryEnter(longestWait))
        {
            gate.Exit();
        }
    }

    private void Respond(Request request, string? refusal, object? body)
    {
        lock (gate)
        {
            Send(new
            {
                seq = ++sequence,
                type = "response",
                request_seq = request.Sequence,
                command = request.Command,
                success = refusal is null,
                message = refusal,
                body,
            });
            var waiting = held ?? [];
            held = null;
            waiting.ForEach(waited => Raise(waited.Name, waited.Body));
        }
    }

    private void Send(object message)
    {
        if (!isClosed)
        {
            send(JsonSerializer.Serialize(message, Options));
        }
    }

    private sealed record Event(string Name, object? Body);
}
