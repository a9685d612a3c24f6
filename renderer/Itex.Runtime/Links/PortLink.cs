using System.Globalization;
using System.Net;
using System.Threading.Channels;
using Itex.Runtime.Ports;

namespace Itex.Runtime.Links;

/// <summary>
/// Joins a simulated port to something real. Reading and writing run on threads of their own, so the simulator never blocks.
/// </summary>
public abstract class PortLink : IDisposable
{
    private const string TcpPrefix = "tcp:";
    private const int ChunkSize = 4096;

    private readonly Channel<byte[]> incoming = Channel.CreateBounded<byte[]>(16);
    private readonly TaskCompletionSource<string> failure = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource closing = new();
    private readonly object gate = new();
    private readonly LinkedList<Output> outgoing = [];
    private int queuedBytes;
    private bool isWriting;

    /// <summary>What it is joined to, in words: <c>127.0.0.1:5000</c>, <c>COM3</c>.</summary>
    public abstract string Description { get; }

    /// <summary>What arrives. It completes at the end of the input, on failure and on disposal.</summary>
    public ChannelReader<byte[]> Incoming => incoming.Reader;

    /// <summary>Completes, with a sentence that says why, if the other end goes away for good.</summary>
    public Task<string> Failure => failure.Task;

    protected CancellationToken Closing => closing.Token;

    private bool IsOver => closing.IsCancellationRequested || Failure.IsCompleted;

    /// <summary>Opens <c>tcp:PORT</c>, which listens on loopback (0 takes any free port), or a serial device.</summary>
    /// <exception cref="IOException">It cannot be opened; the message says why.</exception>
    public static PortLink Open(string target)
    {
        if (!target.StartsWith(TcpPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return new SerialLink(target).Start();
        }

        return int.TryParse(target.AsSpan(TcpPrefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            && port <= IPEndPoint.MaxPort
            ? new TcpLink(port).Start()
            : throw new IOException($"'{target}' is no TCP port. Write tcp: and a number up to {IPEndPoint.MaxPort}, such as tcp:5000.");
    }

    public static PortLink Open(Stream input, Stream output, string description) => new StreamLink(input, output, description).Start();

    /// <summary>Queues bytes. False if they were dropped, because the link has failed or its other end has stopped reading.</summary>
    public bool Send(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            if (IsOver || (long)queuedBytes + bytes.Length > RuntimeLimits.PortBacklog)
            {
                return false;
            }

            var last = outgoing.Last ?? outgoing.AddLast(new Output(Change: null));
            last.Value.Bytes.AddRange(bytes);
            queuedBytes += bytes.Length;
            Monitor.PulseAll(gate);
            return true;
        }
    }

    /// <summary>Blocks until all that was queued is written, the link fails or the wait is cancelled.</summary>
    public void Drain(CancellationToken cancellation)
    {
        using var registration = cancellation.Register(Wake);
        lock (gate)
        {
            while ((isWriting || outgoing.Count > 0) && !IsOver && !cancellation.IsCancellationRequested)
            {
                Monitor.Wait(gate);
            }
        }
    }

    /// <summary>Follows the program's SETUP, after the bytes that are queued already. Only a serial device has line settings.</summary>
    public virtual void Configure(LineSettings settings)
    {
    }

    public void Dispose()
    {
        closing.Cancel();
        incoming.Writer.TryComplete();
        Wake();
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Blocks until bytes arrive; 0 at the end of the input.</summary>
    protected abstract int Read(byte[] buffer);

    protected abstract void Write(byte[] bytes);

    protected abstract void Close();

    protected static bool IsDeviceFault(Exception exception) => exception is IOException or UnauthorizedAccessException
        or InvalidOperationException or OperationCanceledException or ChannelClosedException or System.Net.Sockets.SocketException;

    protected void Fail(string sentence)
    {
        if (!closing.IsCancellationRequested)
        {
            failure.TrySetResult(sentence);
        }

        incoming.Writer.TryComplete();
        Wake();
    }

    /// <summary>Has the writing thread make a change between the bytes queued so far and the next ones.</summary>
    private protected void QueueChange(Action change)
    {
        lock (gate)
        {
            var isLastChangeUnused = outgoing.Last?.Value.Bytes.Count == 0;
            if (isLastChangeUnused)
            {
                outgoing.RemoveLast();
            }

            outgoing.AddLast(new Output(change));
            Monitor.PulseAll(gate);
        }
    }

    private PortLink Start()
    {
        foreach (var pump in (Action[])[PumpIn, PumpOut])
        {
            new Thread(() => Guard(pump)) { IsBackground = true, Name = Description }.Start();
        }

        return this;
    }

    private void Guard(Action pump)
    {
        try
        {
            pump();
        }
        catch (Exception exception) when (IsDeviceFault(exception))
        {
            Fail($"{Description} has gone away: {exception.Message.TrimEnd('.')}.");
        }
    }

    private void PumpIn()
    {
        var buffer = new byte[ChunkSize];
        while (!IsOver && Read(buffer) is > 0 and var count)
        {
            incoming.Writer.WriteAsync(buffer[..count], Closing).AsTask().GetAwaiter().GetResult();
        }

        incoming.Writer.TryComplete();
    }

    private void PumpOut()
    {
        while (TakeOutgoing() is { } output)
        {
            output.Change?.Invoke();
            if (output.Bytes.Count > 0 && !IsOver)
            {
                Write([.. output.Bytes]);
            }
        }
    }

    private Output? TakeOutgoing()
    {
        lock (gate)
        {
            isWriting = false;
            Monitor.PulseAll(gate);
            while (outgoing.Count == 0 && !IsOver)
            {
                Monitor.Wait(gate);
            }

            if (IsOver)
            {
                return null;
            }

            var output = outgoing.First!.Value;
            outgoing.RemoveFirst();
            queuedBytes -= output.Bytes.Count;
            isWriting = true;
            return output;
        }
    }

    private void Wake()
    {
        lock (gate)
        {
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>Bytes to write, and the change of settings that comes before them.</summary>
    private sealed record Output(Action? Change)
    {
        public List<byte> Bytes { get; } = [];
    }
}
