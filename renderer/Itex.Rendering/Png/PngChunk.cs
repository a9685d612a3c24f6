using System.Buffers.Binary;

namespace Itex.Rendering.Png;

internal static class PngChunk
{
    private const int FieldSize = 4;
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] CrcOfByte = [.. Enumerable.Range(0, 256).Select(value => Divide((uint)value))];

    /// <summary>The data with its length and type before it, and its CRC after it.</summary>
    public static byte[] Of(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var chunk = new byte[data.Length + (3 * FieldSize)];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        type.CopyTo(chunk.AsSpan(FieldSize));
        data.CopyTo(chunk.AsSpan(2 * FieldSize));
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^FieldSize), CrcOf(chunk.AsSpan(FieldSize..^FieldSize)));
        return chunk;
    }

    private static uint CrcOf(ReadOnlySpan<byte> bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc = CrcOfByte[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint Divide(uint remainder)
    {
        for (var bit = 0; bit < 8; bit++)
        {
            remainder = (remainder & 1) == 0 ? remainder >> 1 : (remainder >> 1) ^ Polynomial;
        }

        return remainder;
    }
}
