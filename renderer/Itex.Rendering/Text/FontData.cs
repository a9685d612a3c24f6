using System.Buffers.Binary;

namespace Itex.Rendering.Text;

/// <summary>A part of a font file, with big-endian numbers. Reading outside it throws <see cref="InvalidDataException"/>.</summary>
internal readonly struct FontData(ReadOnlyMemory<byte> bytes)
{
    public int Length => bytes.Length;

    public FontData From(long offset) => Part(offset, bytes.Length - offset);

    public FontData Part(long offset, long length) =>
        offset >= 0 && length >= 0 && offset + length <= bytes.Length
            ? new(bytes.Slice((int)offset, (int)length))
            : throw new InvalidDataException("The font is damaged or incomplete.");

    public byte ByteAt(long offset) => SpanAt(offset, 1)[0];

    public short Int16At(long offset) => BinaryPrimitives.ReadInt16BigEndian(SpanAt(offset, 2));

    public ushort UInt16At(long offset) => BinaryPrimitives.ReadUInt16BigEndian(SpanAt(offset, 2));

    public uint UInt32At(long offset) => BinaryPrimitives.ReadUInt32BigEndian(SpanAt(offset, 4));

    /// <summary>Four letters, such as the name of a table.</summary>
    public string TagAt(long offset) => System.Text.Encoding.Latin1.GetString(SpanAt(offset, 4));

    private ReadOnlySpan<byte> Span => bytes.Span;

    private ReadOnlySpan<byte> SpanAt(long offset, int length) => Part(offset, length).Span;
}

/// <summary>Reads the numbers of a part of a font file in order.</summary>
internal sealed class FontCursor(FontData data)
{
    private long position;

    public void Skip(int count) => position += count;

    public byte ReadByte() => data.ByteAt(position++);

    public ushort ReadUInt16() => (ushort)((ReadByte() << 8) | ReadByte());

    public short ReadInt16() => (short)ReadUInt16();

    /// <summary>A number from -2 to 2, with 14 bits after the point.</summary>
    public float ReadFactor() => ReadInt16() / 16384f;
}
