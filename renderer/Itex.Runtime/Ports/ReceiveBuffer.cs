using System.Runtime.InteropServices;

namespace Itex.Runtime.Ports;

/// <summary>What a port has received and the program has not yet read, cut into packets.</summary>
internal sealed class ReceiveBuffer
{
    private readonly Queue<byte[]> packets = new();
    private readonly List<byte> partial = [];

    // The latest bytes, kept even when the buffer is full, so that a terminator still ends a packet that was too long.
    private readonly List<byte> tail = [];
    private int lost;
    private int packed;

    public int Packets => packets.Count;

    public bool IsFull(Framing framing) => packed + partial.Count >= framing.Capacity;

    /// <summary>True if the byte ends a packet.</summary>
    public bool Add(byte next, Framing framing, out bool isLost)
    {
        isLost = IsFull(framing);
        if (isLost)
        {
            lost++;
        }
        else
        {
            partial.Add(next);
        }

        tail.Add(next);
        tail.RemoveRange(0, Math.Max(0, tail.Count - framing.Terminator.Length));
        var isWhole = framing.Width != 'w' || (partial.Count + lost) % 2 == 0;
        var isTerminated = isWhole && tail.Count > 0 && CollectionsMarshal.AsSpan(tail).SequenceEqual(framing.Terminator);
        if (isTerminated && framing.RemovesTerminator)
        {
            var kept = Math.Clamp(tail.Count - lost, 0, partial.Count);
            partial.RemoveRange(partial.Count - kept, kept);
        }

        return (isTerminated || (framing.Count > 0 && partial.Count >= framing.Count)) && EndPacket(framing);
    }

    /// <summary>The oldest packet, or with no packets set up everything.</summary>
    public byte[] Peek(Framing framing) =>
        framing.HasPackets ? packets.FirstOrDefault([]) : [.. packets.SelectMany(packet => packet), .. partial];

    /// <summary>Removes what <see cref="Peek"/> gives.</summary>
    public byte[] Take(Framing framing)
    {
        if (!framing.HasPackets)
        {
            var all = Peek(framing);
            packets.Clear();
            partial.Clear();
            packed = 0;
            return all;
        }

        if (!packets.TryDequeue(out var first))
        {
            return [];
        }

        packed -= Math.Max(1, first.Length);
        return first;
    }

    private bool EndPacket(Framing framing)
    {
        var hasRoom = packed < framing.Capacity;
        if (hasRoom)
        {
            packets.Enqueue([.. partial]);
            packed += Math.Max(1, partial.Count);
        }

        partial.Clear();
        tail.Clear();
        lost = 0;
        return hasRoom;
    }
}
