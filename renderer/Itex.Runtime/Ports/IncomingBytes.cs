namespace Itex.Runtime.Ports;

/// <summary>Bytes on their way to a port. They are outside the module, so a reset does not lose them.</summary>
internal sealed class IncomingBytes(string port, Action<DroppedBytes> report)
{
    public Queue<byte> Bytes { get; } = new();

    /// <summary>Bytes that wait their turn behind other inputs.</summary>
    public int Promised { get; set; }

    public int Backlog => Promised + Bytes.Count;

    public void DropAll()
    {
        var count = Bytes.Count;
        Bytes.Clear();
        ReportDropped(count);
    }

    /// <summary>The bytes that were last taken from here never reached the program.</summary>
    public void ReportDropped(int count)
    {
        if (count > 0)
        {
            report(new(port, count, Backlog));
        }
    }

    public void Deliver(byte[] bytes)
    {
        Promised -= bytes.Length;
        foreach (var next in bytes)
        {
            Bytes.Enqueue(next);
        }
    }
}
