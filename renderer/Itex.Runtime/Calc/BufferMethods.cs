using Itex.Runtime.Data;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Calc;

/// <summary>The CALC methods on bytes, in a text or an array, where no code is special.</summary>
internal static class BufferMethods
{
    public static Method? Find(string name) => name switch
    {
        "BCOPY" => c => Value.OfBytes(Divide(c).Part),
        "BREM" => c => Value.OfBytes(Divide(c).Others),
        "BCUT" => Cut,
        "BINS" => c => Place(c, overwrites: false),
        "BREP" => c => Place(c, overwrites: true),
        "BEND" => c => c.Text(0) is var bytes ? Value.OfBytes(bytes[Math.Clamp(c.Whole(1), 0, bytes.Length)..]) : default,
        "BLEN" => c => c.Plus(c.Text(0).Length, 1),
        "BFIND" => c => Value.Of(c.Text(0).IndexOf(c.Characters(1), StringComparison.Ordinal)),
        "BLFIND" => c => Value.Of(c.Text(0).LastIndexOf(c.Characters(1), StringComparison.Ordinal)),
        "BTRIM" => TextMethods.Find("TRIM"),
        "BLTRIM" => TextMethods.Find("LTRIM"),
        "BRTRIM" => TextMethods.Find("RTRIM"),
        "MCHK" => c => Value.OfBytes(Checksums.Append(c.Text(0), c.Text(1))),
        "TCHK" => c => Value.Of(Checksums.Holds(c.Text(0), c.Text(1))),
        "CRC16" => c => c.Text(0) is var bytes ? Value.Of(Crc.Crc16(c.Text(1)).Of(bytes)) : default,
        "CRC32" => c => c.Text(0) is var bytes ? Value.Of(Crc.Crc32(c.Text(1)).Of(bytes)) : default,
        _ => null,
    };

    // With a negative length, the position too counts from the end.
    private static (string Part, string Others) Divide(Calculation c)
    {
        var bytes = c.Text(0);
        var position = Math.Clamp(c.Count > 2 ? c.Whole(1) : 0, 0, bytes.Length);
        var length = c.Whole(Math.Max(1, c.Count - 1));
        var count = Math.Min(Math.Abs(length), bytes.Length - position);
        var start = length < 0 ? bytes.Length - position - count : position;
        return (bytes.Substring(start, count), bytes.Remove(start, count));
    }

    private static Value Cut(Calculation c)
    {
        var (part, others) = Divide(c);
        c.Leave(others);
        return Value.OfBytes(part);
    }

    private static Value Place(Calculation c, bool overwrites)
    {
        var (bytes, into) = (c.Text(0), c.Result.Read().ToBuffer());
        var position = Math.Clamp(c.Whole(1), 0, into.Length);
        return Value.OfBytes(into[..position] + bytes + into[Math.Min(into.Length, position + (overwrites ? bytes.Length : 0))..]);
    }
}
