using System.Globalization;
using System.Text;
using Itex.Language;

namespace Itex.LanguageServer.Protocol;

/// <summary>Splits the input into message bodies. After a bad header it picks up at the next good one.</summary>
internal sealed class MessageReader(Stream input)
{
    /// <summary>Room for the largest source file with every character escaped. A longer message is skipped.</summary>
    private const int MaxMessageBytes = 8 * Limits.SourceFileBytes;

    private const string LengthHeader = "Content-Length:";
    private const int MaxHeaderLength = 1024;

    /// <summary>The next body; null at the end of the input, even in the middle of a message.</summary>
    public byte[]? Read()
    {
        int? length = null;
        while (ReadLine() is { } line)
        {
            // What is left of a message with a wrong length runs straight into the next header.
            var header = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
            if (header >= 0)
            {
                var digits = line.AsSpan(header + LengthHeader.Length).Trim();
                length = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value <= MaxMessageBytes
                    ? value
                    : null;
            }
            else if (line.Length == 0 && length is { } count)
            {
                var body = new byte[count];
                return input.ReadAtLeast(body, count, throwOnEndOfStream: false) == count ? body : null;
            }
        }

        return null;
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next; (next = input.ReadByte()) >= 0;)
        {
            if (next == '\n')
            {
                return line.ToString();
            }

            if (line.Length == 2 * MaxHeaderLength)
            {
                line.Remove(0, MaxHeaderLength);
            }

            if (next != '\r')
            {
                line.Append((char)next);
            }
        }

        return null;
    }
}
