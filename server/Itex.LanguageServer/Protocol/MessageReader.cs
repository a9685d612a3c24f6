using System.Globalization;
using System.Text;
using Itex.Language;

namespace Itex.LanguageServer.Protocol;

/// <summary>Splits the input into message bodies. After a bad header it picks up at the next good one.</summary>
/// <param name="reportSkipped">Gets a sentence for each message that is skipped for its length.</param>
internal sealed class MessageReader(Stream input, int maxBytes = MessageReader.MaxMessageBytes, Action<string>? reportSkipped = null)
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
                length = LengthOf(line.AsSpan(header + LengthHeader.Length).Trim());
            }
            else if (line.Length == 0 && length is { } count)
            {
                var body = new byte[count];
                return input.ReadAtLeast(body, count, throwOnEndOfStream: false) == count ? body : null;
            }
        }

        return null;
    }

    private int? LengthOf(ReadOnlySpan<char> digits)
    {
        if (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var length) && length <= maxBytes)
        {
            return length;
        }

        reportSkipped?.Invoke($"A message was skipped. Its Content-Length must be a number of bytes, and at most {maxBytes:N0}.");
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
