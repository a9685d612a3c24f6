using System.Buffers.Binary;
using Itex.Rendering.Png;

namespace Itex.Rendering;

/// <summary>
/// Encodes one frame after another as 8-bit RGB PNGs. Each band of rows is compressed by itself, and only when its pixels have changed,
/// so a photograph behind a changing text is compressed once. A PNG depends only on its frame, never on the frames before it.
/// </summary>
public sealed class PngSequence
{
    private const int RowsInBand = 16;

    private static readonly byte[] Signature = [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];
    private static readonly byte[] ZLibHeader = [0x78, 0x01];
    private static readonly byte[] EmptyFinalBlock = [0x03, 0x00];

    private PngBand[] bands = [];
    private byte[] png = [];

    /// <summary>Gives the same array again for a frame with the same pixels as the last.</summary>
    public byte[] Encode(Frame frame)
    {
        var next = new PngBand[(frame.Height + RowsInBand - 1) / RowsInBand];
        for (var index = 0; index < next.Length; index++)
        {
            var top = index * RowsInBand;
            var rows = Math.Min(RowsInBand, frame.Height - top);
            var pixels = frame.Pixels.Slice(top * frame.Width, rows * frame.Width);
            var known = bands.ElementAtOrDefault(index);
            next[index] = known is not null && known.Shows(pixels, frame.Width) ? known : new(pixels, frame.Width);
        }

        if (!next.SequenceEqual(bands))
        {
            bands = next;
            png = Join(frame.Width, frame.Height);
        }

        return png;
    }

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }

    private byte[] Join(int width, int height)
    {
        const byte BitDepth = 8, RgbColour = 2;
        var checksum = bands.Aggregate(Adler32.Empty, (sum, band) => sum.Then(band.Checksum));
        byte[][] parts =
        [
            Signature,
            PngChunk.Of("IHDR"u8, [.. BigEndian((uint)width), .. BigEndian((uint)height), BitDepth, RgbColour, 0, 0, 0]),
            PngChunk.Of("IDAT"u8, ZLibHeader),
            .. bands.Select(band => band.Chunk),
            PngChunk.Of("IDAT"u8, [.. EmptyFinalBlock, .. BigEndian(checksum.Value)]),
            PngChunk.Of("IEND"u8, []),
        ];
        using var file = new MemoryStream(parts.Sum(part => part.Length));
        Array.ForEach(parts, part => file.Write(part));
        return file.GetBuffer();
    }
}
