using System.Text;

namespace Itex.Runtime.Data;

/// <summary>A port's <c>encode</c>, of which only the first letter matters here.</summary>
internal static class PortEncoding
{
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static byte[] Encode(string text, char width) => width switch
    {
        'w' => Encoding.BigEndianUnicode.GetBytes(text),
        'm' => Encoding.UTF8.GetBytes(text),
        _ => SingleBytes(text),
    };

    public static string Decode(ReadOnlySpan<byte> bytes, char width) =>
        (width switch { 'w' => Encoding.BigEndianUnicode, 'm' => Encoding.UTF8, _ => Encoding.Latin1 }).GetString(bytes);

    /// <summary>Each character as one byte. Past FF it is the byte that a Windows editor saves, as for the euro sign.</summary>
    public static byte[] SingleBytes(string text)
    {
        var bytes = new byte[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            bytes[i] = text[i] <= byte.MaxValue ? (byte)text[i] : Windows.GetBytes(text, i, 1) is [var single] ? single : (byte)'?';
        }

        return bytes;
    }

    /// <summary>With the bytes 80 to 9F as a Windows editor shows them, since a typed euro sign and <c>\\80</c> are one byte.</summary>
    public static string AsTyped(string text) => !text.AsSpan().ContainsAnyInRange('\x80', '\x9F')
        ? text
        : string.Concat(text.Select(c => c is >= '\x80' and <= '\x9F' ? Windows.GetChars([(byte)c])[0] : c));
}
