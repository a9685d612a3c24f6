using System.Diagnostics.CodeAnalysis;
using System.Threading.Channels;
using Itex.Preview.Debugging;
using Serilog;

namespace Itex.LanguageServer.Debugging;

/// <summary>
/// One client's connection in the Debug Adapter Protocol, whatever carries it. It serves the requests in their order,
/// and answers each once. A message that is wrong, or that fails, costs only itself.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "RunAsync disposes of the session when it ends.")]
internal sealed class DebugAdapter(DebugTarget target, Outbox outbox)
{
    private readonly Channel<byte[]> inbox = Channel.CreateUnbounded<byte[]>(new() { SingleReader = true });
    private AdapterSession? session;
    private bool isDisconnected;

    /// <summary>Queues a message, and returns at once.</summary>
    public void Receive(byte[] body) => inbox.Writer.TryWrite(body);

    /// <summary>No more messages will come. Those that have come are still served.</summary>
    public void Close() => inbox.Writer.TryComplete();

    /// <summary>Ends after <c>disconnect</c> or <see cref="Close"/>.</summary>
    public async Task RunAsync()
    {
        try
        {
            while (!isDisconnected && await inbox.Reader.WaitToReadAsync())
            {
                if (Parse(await inbox.Reader.ReadAsync()) is { } request)
                {
                    await AnswerAsync(request);
                }
            }
        }
        finally
        {
            Close();
            session?.Dispose();
        }
    }

    private Request? Parse(byte[] body)
    {
        try
        {
            return Request.Parse(body);
        }
        catch (DebugException refusal)
        {
            outbox.Report(refusal.Message);
            return null;
        }
    }

    private async Task AnswerAsync(Request request)
    {
        outbox.BeginRequest();
        try
        {
            outbox.Answer(request, await ServeAsync(request));
        }
        catch (DebugException refusal)
        {
            outbox.Refuse(request, refusal.Message);
        }
        catch (Exception exception)
        {
            Log.Error(exception, "The debugger's request {Command} failed", request.Command);
            outbox.Refuse(request, $"Internal error in '{request.Command}': {exception.Message}");
        }
    }

    private async Task<object?> ServeAsync(Request request)
    {
        switch (request.Command)
        {
            case "":
                throw new DebugException("A message must have the 'type' \"request\" and a 'command'.");
            case "disconnect":
                isDisconnected = true;
                session?.Dispose();
                return null;
            case "initialize" when session is null:
                session = new(request.Read<InitializeArguments>(), target, outbox);
                outbox.Raise("initialized");
                return AdapterSession.Capabilities;
            case "initialize":
                throw new DebugException("The debugger has been initialized already.");
            default:
                return await (session ?? throw new DebugException("The first request must be 'initialize'.")).ServeAsync(request);
        }
    }
}
