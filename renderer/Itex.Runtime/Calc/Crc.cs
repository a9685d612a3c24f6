using Itex.Runtime.Data;

namespace Itex.Runtime.Calc;

/// <summary>A cyclic redundancy check in the usual parameters: width, polynomial, first value, reflection and final XOR.</summary>
internal sealed record Crc(int Width, uint Polynomial, uint Initial, bool IsReflected, uint FinalXor)
{
    public static Crc Crc32(string variant) => Normalise(variant) switch
    {
        "" or "crc32" or "isohdlc" => new(32, 0x04C11DB7, 0xFFFFFFFF, true, 0xFFFFFFFF),
        _ => throw new NotSimulatedException($"The CRC32 variant \"{variant}\""),
    };

    public static Crc Crc16(string variant) => Normalise(variant) switch
    {
        "" or "arc" or "ibm" => new(16, 0x8005, 0, true, 0),
        "modbus" => new(16, 0x8005, 0xFFFF, true, 0),
        "usb" => new(16, 0x8005, 0xFFFF, true, 0xFFFF),
        "maxim" => new(16, 0x8005, 0, true, 0xFFFF),
        "xmodem" => new(16, 0x1021, 0, false, 0),
        "ccittfalse" => new(16, 0x1021, 0xFFFF, false, 0),
        "kermit" => new(16, 0x1021, 0, true, 0),
        "x25" => new(16, 0x1021, 0xFFFF, true, 0xFFFF),
        "dnp" => new(16, 0x3D65, 0, true, 0xFFFF),
        _ => throw new NotSimulatedException($"The CRC16 variant \"{variant}\""),
    };

    public uint Of(string data)
    {
        var register = Initial;
        foreach (var next in PortEncoding.SingleBytes(data))
        {
            register ^= (IsReflected ? Reflect(next, 8) : next) << (Width - 8);
            for (var bit = 0; bit < 8; bit++)
            {
                register = (register << 1) ^ (((register >> (Width - 1)) & 1) * Polynomial);
            }
        }

        register &= uint.MaxValue >> (32 - Width);
        return (IsReflected ? Reflect(register, Width) : register) ^ FinalXor;
    }

    private static string Normalise(string variant) => variant.ToLowerInvariant().Replace("-", "", StringComparison.Ordinal);

    private static uint Reflect(uint value, int bits)
    {
        var mirrored = 0u;
        for (var i = 0; i < bits; i++, value >>= 1)
        {
            mirrored = (mirrored << 1) | (value & 1);
        }

        return mirrored;
    }
}
