using System.Net;
using System.Net.Sockets;

namespace Itex.Runtime.Links;

/// <summary>Listens on loopback and serves one client at a time. When one leaves, the next may connect.</summary>
internal sealed class TcpLink : PortLink
{
    private readonly TcpListener listener;
    private readonly Lock gate = new();

    // A host that starts a moment after the simulator still gets its greeting.
    private List<byte>? beforeFirstClient = [];
    private volatile Socket? client;
    private bool hasClientFinished;

    public TcpLink(int port)
    {
        listener = new(IPAddress.Loopback, port);
        try
        {
            listener.Start();
        }
        catch (SocketException exception)
        {
            listener.Dispose();
            throw new IOException($"Cannot listen on TCP port {port}: {exception.Message.TrimEnd('.')}.", exception);
        }

        Description = listener.LocalEndpoint.ToString()!;
    }

    public override string Description { get; }

    protected override int Read(byte[] buffer)
    {
        while (true)
        {
            if (client is null || hasClientFinished)
            {
                Accept();
            }

            try
            {
                if (client!.Receive(buffer) is > 0 and var count)
                {
                    return count;
                }
            }
            catch (SocketException)
            {
                // A reset connection is a client that left.
            }

            // It may have closed only its sending half, so it gets replies until the next one comes.
            hasClientFinished = true;
        }
    }

    protected override void Write(byte[] bytes)
    {
        lock (gate)
        {
            beforeFirstClient?.AddRange(
                bytes.AsSpan(0, Math.Min(bytes.Length, RuntimeLimits.BytesBeforeConnection - beforeFirstClient.Count)));
            SendToClient(bytes);
        }
    }

    protected override void Close()
    {
        listener.Dispose();
        client?.Dispose();
    }

    private void Accept()
    {
        var next = listener.AcceptSocket();
        next.NoDelay = true;
        client?.Dispose();
        lock (gate)
        {
            (client, hasClientFinished) = (next, false);
            SendToClient([.. beforeFirstClient ?? []]);
            beforeFirstClient = null;
        }
    }

    private void SendToClient(byte[] bytes)
    {
        try
        {
            client?.Send(bytes);
        }
        catch (Exception exception) when (exception is SocketException or ObjectDisposedException)
        {
            // As on a wire with nothing plugged in, the bytes are lost.
        }
    }
}
