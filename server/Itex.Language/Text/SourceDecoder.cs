using System.Text;
using System.Text.Unicode;

namespace Itex.Language.Text;

/// <summary>The text of a file, or with <see cref="Problem"/> the reason that it has none.</summary>
public readonly record struct DecodedText(string Text, SourceEncoding Encoding, string? Problem = null);

/// <summary>The one place where bytes become text.</summary>
public static class SourceDecoder
{
    public static DecodedText Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..])
        {
            return new("", default, "This file is saved as UTF-32. Save it as UTF-8 or Windows-1252.");
        }

        var encoding = Detect(bytes);
        try
        {
            var text = encoding.Strict.GetString(bytes[encoding.Mark.Length..]);
            return IsBinary(text) ? NotText : new(text, encoding);
        }
        catch (DecoderFallbackException)
        {
            return NotText;
        }
    }

    private static DecodedText NotText => new("", default, "This file holds binary data, not text.");

    private static SourceEncoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => new(Charset.Utf16LittleEndian, true),
        [0xFE, 0xFF, ..] => new(Charset.Utf16BigEndian, true),
        [> 0, 0, > 0, 0, ..] => new(Charset.Utf16LittleEndian, false),
        [0, > 0, 0, > 0, ..] => new(Charset.Utf16BigEndian, false),
        _ => new(Utf8.IsValid(bytes) ? Charset.Utf8 : Charset.Windows1252, bytes is [0xEF, 0xBB, 0xBF, ..]),
    };

    // A stray control code in a string is still a program; a NUL, or many control codes, is not.
    private static bool IsBinary(string text)
    {
        var controls = 0;
        foreach (var c in text.AsSpan(0, Math.Min(text.Length, 1024)))
        {
            controls += c is < '\t' or (> '\r' and < ' ' and not '\x1A') ? 1 : 0;
        }

        return controls > 32 || text.Contains('\0');
    }
}
