using System.Text;
using Itex.Preview.Messages;
using Itex.Runtime.Ports;

namespace Itex.Preview.Presenting;

/// <summary>The latest bytes on one port, in lines. However fast they come, it keeps and formats only a screenful or two.</summary>
internal sealed class TrafficLog
{
    private const int MostLines = 200;
    private const int BytesPerLine = 64;

    /// <summary>Bytes that come later than this, in virtual milliseconds, start a line of their own.</summary>
    private const int PauseBetweenLines = 50;

    private readonly Queue<Line> lines = new();
    private Line? last;

    public long Dropped { get; private set; }

    public ValueList<TrafficLine> Lines => [.. lines.Select(line => line.Shown ??= line.Format())];

    public void Add(PortTraffic traffic)
    {
        var kept = traffic.Bytes.AsSpan(Math.Max(0, traffic.Bytes.Length - (MostLines * BytesPerLine)));
        Dropped += traffic.Bytes.Length - kept.Length;
        foreach (var code in kept)
        {
            if (last is null || !last.Takes(traffic, code))
            {
                lines.Enqueue(last = new(last?.Id + 1 ?? 0, traffic.IsSent, traffic.Time));
                Dropped += lines.Count > MostLines ? lines.Dequeue().Bytes.Count : 0;
            }

            last.Bytes.Add(code);
            last.Shown = null;
        }
    }

    private sealed record Line(long Id, bool IsSent, long Time)
    {
        public List<byte> Bytes { get; } = [];

        public TrafficLine? Shown { get; set; }

        public bool Takes(PortTraffic traffic, byte code) =>
            traffic.IsSent == IsSent
            && Math.Abs(traffic.Time - Time) <= PauseBetweenLines
            && Bytes.Count < BytesPerLine
            && (Bytes[^1] is not ((byte)'\r' or (byte)'\n') || (Bytes[^1] == '\r' && code == '\n'));

        public TrafficLine Format() =>
            new(Id, IsSent, Time,
                Escaping.Visible(Encoding.Latin1.GetString([.. Bytes])), BitConverter.ToString([.. Bytes]).Replace('-', ' '));
    }
}
