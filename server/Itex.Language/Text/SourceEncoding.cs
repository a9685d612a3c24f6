using System.Text;

namespace Itex.Language.Text;

public enum Charset
{
    /// <summary>Also plain ASCII.</summary>
    Utf8,
    Windows1252,
    Utf16LittleEndian,
    Utf16BigEndian,
}

/// <summary>How a file was saved. Decoding and then encoding gives the same bytes.</summary>
public readonly record struct SourceEncoding(Charset Charset, bool HasByteOrderMark)
{
    private static readonly Lazy<string> Windows1252Characters =
        new(() => Windows1252().GetString([.. Enumerable.Range(128, 128).Select(code => (byte)code)]));

    public bool IsUtf16 => Charset is Charset.Utf16LittleEndian or Charset.Utf16BigEndian;

    internal ReadOnlySpan<byte> Mark => !HasByteOrderMark ? [] : Charset switch
    {
        Charset.Utf16LittleEndian => [0xFF, 0xFE],
        Charset.Utf16BigEndian => [0xFE, 0xFF],
        _ => [0xEF, 0xBB, 0xBF],
    };

    internal Encoding Strict => Charset switch
    {
        Charset.Utf8 => new UTF8Encoding(false, throwOnInvalidBytes: true),
        Charset.Windows1252 => Windows1252(),
        _ => new UnicodeEncoding(Charset == Charset.Utf16BigEndian, false, throwOnInvalidBytes: true),
    };

    /// <summary>For a byte from 80 to FF.</summary>
    internal static char Windows1252CharacterOf(byte code) => Windows1252Characters.Value[code - 128];

    /// <summary>Whether a module with that <c>encode</c> setting reads characters beyond ASCII as they are saved.</summary>
    public bool Suits(string? encode) => (Charset, encode) is (Charset.Utf8, "m") or (Charset.Windows1252, "s");

    /// <summary>Whether the character can be saved at all. An editor writes <c>?</c> for one that cannot.</summary>
    public bool Holds(Rune character) =>
        character.IsAscii || Charset != Charset.Windows1252
        || Windows1252Characters.Value.Contains(character.ToString(), StringComparison.Ordinal);

    /// <exception cref="EncoderFallbackException">The text holds a character that this encoding lacks.</exception>
    public byte[] Encode(string text) => [.. Mark, .. Strict.GetBytes(text)];

    private static Encoding Windows1252() =>
        CodePagesEncodingProvider.Instance.GetEncoding(1252, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;
}
