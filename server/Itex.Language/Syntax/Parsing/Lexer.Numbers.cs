using System.Globalization;

namespace Itex.Language.Syntax.Parsing;

internal sealed partial class Lexer
{
    /// <summary>The value of a number or hex token; for a malformed one, that of its readable part.</summary>
    public static (double Value, int HexDigits, bool IsFloat) ValueOf(TokenKind kind, ReadOnlySpan<char> token)
    {
        var value = 0.0;
        var digits = 0;
        if (kind == TokenKind.Hex)
        {
            foreach (var c in token[0] == '0' ? token[2..] : token)
            {
                if (char.IsAsciiHexDigit(c))
                {
                    var digit = char.IsAsciiDigit(c) ? c - '0' : char.ToLowerInvariant(c) - 'a' + 10;
                    value = (value * 16) + digit;
                    digits++;
                }
            }

            return (value, Math.Max(digits, 1), false);
        }

        foreach (var c in token)
        {
            if (!char.IsAsciiDigit(c))
            {
                return (double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out value) ? value : 0, 0, true);
            }

            value = (value * 10) + (c - '0');
        }

        return (value, 0, false);
    }

    private TokenKind ReadNumber()
    {
        var start = at;
        if (Peek() == '0' && Peek(1) is 'x' or 'X' && char.IsAsciiHexDigit(Peek(2)))
        {
            at += 2;
            return ReadHexDigits() ? TokenKind.Hex : TokenKind.Name;
        }

        SkipDigits();

        // After a dot the digits are an index, so `a.1.2` holds no float.
        if (previous.Kind != TokenKind.Dot)
        {
            SkipFraction();
        }

        if (!IsWordCharacter(Peek()))
        {
            return TokenKind.Number;
        }

        var isWord = !text.AsSpan(start, at - start).Contains('.');
        ReadWord();
        if (isWord)
        {
            return TokenKind.Name;
        }

        Malformed(SyntaxErrorKind.BadNumber, start, $"{Quoted(start)} is not a number. Write digits alone, as in 1.5.");
        return TokenKind.Number;
    }

    private void SkipFraction()
    {
        if (Peek() == '.')
        {
            at++;
            SkipDigits();
        }

        var sign = Peek(1) is '+' or '-' ? 1 : 0;
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(1 + sign)))
        {
            at += 1 + sign;
            SkipDigits();
        }
    }

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek()))
        {
            at++;
        }
    }

    /// <summary>Reads a word, and says whether it was all hex digits.</summary>
    private bool ReadHexDigits()
    {
        var start = at;
        while (char.IsAsciiHexDigit(Peek()))
        {
            at++;
        }

        var end = at;
        ReadWord();
        return at == end && end > start;
    }

    private TokenKind ReadHex()
    {
        var start = at;
        if (Peek() == '\\' && Peek(1) == '\\')
        {
            // `\\0D\\0A` is read as one number: no source shows it outside a string, and none forbids it.
            var isHex = true;
            while (Peek() == '\\' && Peek(1) == '\\')
            {
                at += 2;
                at += Peek() is 'w' or 'm' && char.IsAsciiHexDigit(Peek(1)) ? 1 : 0;
                isHex &= ReadHexDigits();
            }

            if (!isHex)
            {
                Malformed(
                    SyntaxErrorKind.BadNumber,
                    start,
                    $@"{Quoted(start)} is not a hex number. After \\ come the digits 0-9 and A-F, as in \\FF8000.");
            }

            return TokenKind.Hex;
        }

        at++;
        if (!ReadHexDigits())
        {
            at = start + 1;
            return TokenKind.Unknown;
        }

        var isHash = text[start] == '#';
        var digits = text[(start + 1)..at];
        var isShort = isHash && digits.Length == 3;
        var right = @"\\" + (isShort ? string.Concat(digits.Select(digit => $"{digit}{digit}")) : digits);
        Malformed(
            isHash ? SyntaxErrorKind.HashColour : SyntaxErrorKind.SingleBackslash,
            start,
            $"{Quoted(start)} is not an iTex {(isHash ? "colour" : "number")}. Hex starts with two backslashes: {Text.Wording.Quote(right)}.",
            new("Write it with two backslashes", [new(new(start, at - start), right)], IsSafe: !isHash || digits.Length == 6));
        return TokenKind.Hex;
    }
}
