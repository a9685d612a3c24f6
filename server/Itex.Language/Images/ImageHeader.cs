using System.Buffers.Binary;
using System.Drawing;

namespace Itex.Language.Images;

/// <summary>What a file holds, whatever its extension says. The module loads only the first three.</summary>
public enum ImageFormat
{
    Bmp,
    Jpeg,
    Png,
    Gif,
}

/// <summary>An image file's real format and size, read without decoding it.</summary>
public sealed record ImageHeader(ImageFormat Format, int Width, int Height, int BitsPerPixel, bool IsProgressive = false)
{
    private const int StartLength = 32;

    /// <summary>Cameras write a few dozen segments before the frame; a file of nothing but segments must still end quickly.</summary>
    private const int MaxJpegSegments = 4096;

    public Size Size => new(Width, Height);

    /// <summary>Null when the stream holds no image that we know, or its header is cut short or impossible.</summary>
    public static ImageHeader? Read(Stream stream)
    {
        Span<byte> start = stackalloc byte[StartLength];
        if (!Fill(stream, start[..2]))
        {
            return null;
        }

        var header = start is [0xFF, 0xD8, ..]
            ? ReadJpeg(stream)
            : ReadFixed(start[..(2 + stream.ReadAtLeast(start[2..], StartLength - 2, throwOnEndOfStream: false))]);
        return header is { Width: > 0, Height: > 0 } ? header : null;
    }

    private static ImageHeader? ReadFixed(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'B', (byte)'M', ..] when start.Length >= 30 => ReadBmp(start),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when start.Length >= 26 && start[12..].StartsWith("IHDR"u8) => new(
            ImageFormat.Png,
            BinaryPrimitives.ReadInt32BigEndian(start[16..]),
            BinaryPrimitives.ReadInt32BigEndian(start[20..]),
            start[24] * start[25] switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 }),
        [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] when start.Length >= 10 => new(
            ImageFormat.Gif, BinaryPrimitives.ReadUInt16LittleEndian(start[6..]), BinaryPrimitives.ReadUInt16LittleEndian(start[8..]), 8),
        _ => null,
    };

    private static ImageHeader? ReadBmp(ReadOnlySpan<byte> start)
    {
        var infoLength = BinaryPrimitives.ReadInt32LittleEndian(start[14..]);
        if (infoLength == 12)
        {
            return new(
                ImageFormat.Bmp,
                BinaryPrimitives.ReadUInt16LittleEndian(start[18..]),
                BinaryPrimitives.ReadUInt16LittleEndian(start[20..]),
                BinaryPrimitives.ReadUInt16LittleEndian(start[24..]));
        }

        // A negative height means that the rows are stored from the top down.
        var height = BinaryPrimitives.ReadInt32LittleEndian(start[22..]);
        return infoLength is < 16 or > 124 || height == int.MinValue
            ? null
            : new(
                ImageFormat.Bmp,
                BinaryPrimitives.ReadInt32LittleEndian(start[18..]),
                Math.Abs(height),
                BinaryPrimitives.ReadUInt16LittleEndian(start[28..]));
    }

    private static ImageHeader? ReadJpeg(Stream stream)
    {
        Span<byte> field = stackalloc byte[6];
        var afterMark = false;
        for (var count = 0; count < MaxJpegSegments; count++)
        {
            var marker = stream.ReadByte();
            if (marker < 0)
            {
                return null;
            }

            // Decoders pass over fill bytes and stray bytes between segments.
            var isMarker = afterMark && marker != 0xFF;
            afterMark = marker == 0xFF;
            if (!isMarker || JpegStructure.StandsAlone(marker))
            {
                continue;
            }

            if (marker is 0xD9 or 0xDA || !Fill(stream, field[..2]))
            {
                return null;
            }

            if (JpegStructure.StartsFrame(marker))
            {
                return Fill(stream, field)
                    ? new(
                        ImageFormat.Jpeg,
                        BinaryPrimitives.ReadUInt16BigEndian(field[3..]),
                        BinaryPrimitives.ReadUInt16BigEndian(field[1..]),
                        field[0] * field[5],
                        IsProgressive: (marker & 3) == 2)
                    : null;
            }

            Skip(stream, Math.Max(0, BinaryPrimitives.ReadUInt16BigEndian(field) - 2));
        }

        return null;
    }

    private static bool Fill(Stream stream, Span<byte> buffer) =>
        stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length;

    private static void Skip(Stream stream, int count)
    {
        if (stream.CanSeek)
        {
            stream.Seek(count, SeekOrigin.Current);
        }
        else
        {
            Fill(stream, new byte[count]);
        }
    }
}
