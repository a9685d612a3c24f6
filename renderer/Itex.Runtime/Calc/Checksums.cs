using System.Globalization;
using Itex.Runtime.Data;

namespace Itex.Runtime.Calc;

/// <summary>The one-byte checksums of MCHK and TCHK.</summary>
internal static class Checksums
{
    public static string Append(string data, string type) => data + Of(data, type);

    public static bool Holds(string message, string type)
    {
        var length = message.Length - Of("", type).Length;
        return length >= 0 && message.AsSpan(length).Equals(
            Of(message[..length], type),
            type.EndsWith('A') || type.EndsWith('a') ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
    }

    private static string Of(string data, string type)
    {
        var name = type.ToUpperInvariant();
        var bytes = PortEncoding.SingleBytes(data);
        var sum = (byte)((name.EndsWith('A') || name.EndsWith('D') ? name[..^1] : name) switch
        {
            "SUM8" => bytes.Aggregate(0, (total, next) => total + next),
            "SUM8Z" => bytes.Aggregate(0, (total, next) => total - next),
            "XOR8" => bytes.Aggregate(0, (total, next) => total ^ next),
            _ => throw new NotSimulatedException($"The checksum \"{type}\""),
        });
        return name[^1] switch
        {
            'A' => sum.ToString("X2", CultureInfo.InvariantCulture),
            'D' => sum.ToString("D3", CultureInfo.InvariantCulture),
            _ => ((char)sum).ToString(),
        };
    }
}
