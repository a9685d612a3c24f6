using System.Buffers;
using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax;

public enum EscapeKind
{
    /// <summary><c>\\HH</c>.</summary>
    Byte,

    /// <summary><c>\\wHHHH</c>.</summary>
    Unicode,

    /// <summary><c>\\mC2AB</c>.</summary>
    Utf8,

    /// <summary>Two backslashes that start none of the above.</summary>
    Broken,
}

/// <param name="Value">The characters that it stands for; for a broken one, its own text.</param>
public readonly record struct StringEscape(EscapeKind Kind, TextSpan Span, string Value);

/// <summary>Reads the two-backslash escapes of a string.</summary>
public static class StringEscapes
{
    private const string Prefix = @"\\";

    /// <summary>The escapes in <paramref name="raw"/>, which starts at <paramref name="offset"/> in its file.</summary>
    public static ImmutableArray<StringEscape> Find(string raw, int offset = 0)
    {
        ImmutableArray<StringEscape>.Builder? found = null;
        for (var at = raw.IndexOf(Prefix, StringComparison.Ordinal); at >= 0; at = raw.IndexOf(Prefix, at, StringComparison.Ordinal))
        {
            var (kind, length, value) = Read(raw.AsSpan(at + Prefix.Length));
            length += Prefix.Length;
            (found ??= ImmutableArray.CreateBuilder<StringEscape>())
                .Add(new(kind, new(offset + at, length), value ?? raw.Substring(at, length)));
            at += length;
        }

        return found?.ToImmutable() ?? [];
    }

    public static string Decode(string raw)
    {
        var escapes = Find(raw);
        if (escapes.IsEmpty)
        {
            return raw;
        }

        var text = new StringBuilder(raw.Length);
        var at = 0;
        foreach (var escape in escapes)
        {
            text.Append(raw, at, escape.Span.Start - at).Append(escape.Value);
            at = escape.Span.End;
        }

        return text.Append(raw, at, raw.Length - at).ToString();
    }

    /// <summary>The escape for a character, as a module with that <c>encode</c> setting wants it.</summary>
    public static string Write(Rune rune, string encode)
    {
        var isOneByte = rune.IsAscii || (encode == "s" && rune.Value <= byte.MaxValue);
        if (isOneByte)
        {
            return FormattableString.Invariant($"{Prefix}{rune.Value:X2}");
        }

        return encode != "m" && rune.IsBmp
            ? FormattableString.Invariant($"{Prefix}w{rune.Value:X4}")
            : $"{Prefix}m{Convert.ToHexString(Encoding.UTF8.GetBytes(rune.ToString()))}";
    }

    private static (EscapeKind Kind, int Length, string? Value) Read(ReadOnlySpan<char> text) => text switch
    {
        ['w' or 'W', '<', ..] => ReadList(EscapeKind.Unicode, text),
        ['m' or 'M', '<', ..] => ReadList(EscapeKind.Utf8, text),
        ['w' or 'W', .. var rest] => CountHex(rest, 4) == 4
            ? (EscapeKind.Unicode, 5, CharacterOf(rest[..4]))
            : Broken(1 + CountHex(rest, 4)),
        ['m' or 'M', .. var rest] => ReadUtf8(rest),
        _ when CountHex(text, 2) == 2 => (EscapeKind.Byte, 2, CharacterOf(text[..2])),
        _ => Broken(text.Length > 0 && char.IsAsciiLetterOrDigit(text[0]) ? 1 : 0),
    };

    private static (EscapeKind, int, string?) Broken(int length) => (EscapeKind.Broken, length, null);

    // The first byte says how many belong to the character, so hex-like text may follow directly.
    private static (EscapeKind, int, string?) ReadUtf8(ReadOnlySpan<char> text)
    {
        var digits = CountHex(text, 8);
        return Rune.DecodeFromUtf8(Convert.FromHexString(text[..(digits & ~1)]), out var rune, out var bytes) == OperationStatus.Done
            ? (EscapeKind.Utf8, 1 + (2 * bytes), rune.ToString())
            : Broken(1 + digits);
    }

    // The vendor names a <...> form for several characters without its details, so any hex digits in it are taken in order.
    private static (EscapeKind, int, string?) ReadList(EscapeKind kind, ReadOnlySpan<char> text)
    {
        var close = text[2..].IndexOfAny('>', '<') + 2;
        if (text[close] != '>')
        {
            return Broken(2);
        }

        var inside = text[2..close];
        if (inside.ToString().Any(c => !char.IsAsciiHexDigit(c) && c is not (' ' or ',' or '\\')))
        {
            return (kind, close + 1, inside.ToString());
        }

        var digits = string.Concat(inside.ToString().Where(char.IsAsciiHexDigit));
        var bytes = Convert.FromHexString(digits.AsSpan(0, digits.Length & ~1));
        return (kind, close + 1, (kind == EscapeKind.Utf8 ? Encoding.UTF8 : Encoding.BigEndianUnicode).GetString(bytes));
    }

    private static int CountHex(ReadOnlySpan<char> text, int most)
    {
        var count = 0;
        while (count < Math.Min(most, text.Length) && char.IsAsciiHexDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    private static string CharacterOf(ReadOnlySpan<char> hex) =>
        ((char)int.Parse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)).ToString();
}
