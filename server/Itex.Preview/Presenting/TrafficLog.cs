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

    private readonly List<Line> lines = [];
    private Line? open;

    /// <summary>A line's id is the number of bytes before it, so that it stays the same when a line is split.</summary>
    private long nextId;
    private long receivedCount;
    private bool endsWithRestart;

    /// <summary>How many bytes are too old to be kept.</summary>
    public long Omitted { get; private set; }

    public ValueList<TrafficLine> Lines => [.. lines.SelectMany(line => line.Shown ??= [.. line.Format()]).TakeLast(MostLines)];

    /// <summary>For each restart, the id of the line that follows it, or that will.</summary>
    public ValueList<long> Restarts
    {
        get
        {
            var ids = lines.Where(line => line.FollowsRestart).Select(line => line.Id);
            return [.. endsWithRestart ? ids.Append(nextId) : ids];
        }
    }

    public void Add(PortTraffic traffic)
    {
        var skipped = Math.Max(0, traffic.Bytes.Length - (MostLines * BytesPerLine));
        Omitted += skipped;
        Count(traffic, skipped);
        if (skipped > 0)
        {
            open = null;
        }

        foreach (var code in traffic.Bytes.AsSpan(skipped))
        {
            if (open is null || !open.Takes(traffic, code))
            {
                open = StartLine(traffic);
            }

            open.Bytes.Add(code);
            open.Shown = null;
            Count(traffic, 1);
        }
    }

    public void Mark(DroppedBytes dropped)
    {
        var end = receivedCount - dropped.Following;
        var start = end - dropped.Count;
        if (lines is not [var oldest, ..] || end <= oldest.ReceivedBefore)
        {
            return;
        }

        foreach (var line in lines.Where(line => !line.IsSent))
        {
            line.MarkDropped(start, end);
        }
    }

    public void MarkRestart()
    {
        endsWithRestart = lines.Count > 0;
        open = null;
    }

    public void Clear()
    {
        lines.Clear();
        open = null;
        endsWithRestart = false;
        Omitted = 0;
    }

    private void Count(PortTraffic traffic, int bytes)
    {
        nextId += bytes;
        receivedCount += traffic.IsSent ? 0 : bytes;
    }

    private Line StartLine(PortTraffic traffic)
    {
        if (lines.Count == MostLines)
        {
            Omitted += lines[0].Bytes.Count;
            lines.RemoveAt(0);
        }

        var line = new Line(nextId, traffic.IsSent, traffic.Time, receivedCount, endsWithRestart);
        endsWithRestart = false;
        lines.Add(line);
        return line;
    }

    /// <param name="ReceivedBefore">How many bytes had been sent to the module when the line began.</param>
    private sealed record Line(long Id, bool IsSent, long Time, long ReceivedBefore, bool FollowsRestart)
    {
        private readonly bool[] isDropped = new bool[BytesPerLine];

        public List<byte> Bytes { get; } = [];

        public List<TrafficLine>? Shown { get; set; }

        public bool Takes(PortTraffic traffic, byte code) =>
            traffic.IsSent == IsSent
            && Math.Abs(traffic.Time - Time) <= PauseBetweenLines
            && Bytes.Count < BytesPerLine
            && (Bytes[^1] is not ((byte)'\r' or (byte)'\n') || (Bytes[^1] == '\r' && code == '\n'));

        /// <summary>The bounds count all the bytes that were sent to the module.</summary>
        public void MarkDropped(long start, long end)
        {
            var last = Math.Min(end - ReceivedBefore, Bytes.Count);
            for (var index = Math.Max(start - ReceivedBefore, 0); index < last; index++)
            {
                isDropped[index] = true;
                Shown = null;
            }
        }

        /// <summary>Dropped bytes are set apart from the rest.</summary>
        public IEnumerable<TrafficLine> Format()
        {
            var start = 0;
            for (var end = 1; end <= Bytes.Count; end++)
            {
                if (end == Bytes.Count || isDropped[end] != isDropped[start])
                {
                    yield return Format(start, [.. Bytes[start..end]]);
                    start = end;
                }
            }
        }

        private TrafficLine Format(int start, byte[] bytes)
        {
            var text = Escaping.Visible(Encoding.Latin1.GetString(bytes));
            var hex = BitConverter.ToString(bytes).Replace('-', ' ');
            return new(Id + start, IsSent, Time, text, hex, isDropped[start]);
        }
    }
}
