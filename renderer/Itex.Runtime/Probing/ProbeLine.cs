using Itex.Runtime.Ports;

namespace Itex.Runtime.Probing;

/// <summary>
/// What the probe sends: <c>&lt;itex&gt;key=value|key=value&lt;/itex&gt;</c> on each line. No checksum is documented for a module,
/// so the line holds its content twice, and is believed only if both halves are the same.
/// </summary>
public static class ProbeLine
{
    internal const string Opening = "<itex>";
    internal const string Closing = "</itex>";
    internal const char Middle = '|';

    internal const string StartKey = "start";
    internal const string EndKey = "end";

    /// <summary>Before a question's name. The value is what was read before it, <see cref="BeforeAnswer"/>, and the answer.</summary>
    internal const string QuestionPrefix = "ask.";
    internal const char BeforeAnswer = '~';

    /// <summary>Before a font's key, a dot and a character's code. The value is 1 if the font loaded, then the sizes.</summary>
    internal const string FontPrefix = "font.";

    public static LineSettings Settings { get; } = new(Baud: 115200);

    /// <summary>How long a line with this much content takes to leave the port, with a fifth to spare.</summary>
    internal static int MillisecondsFor(int contentLength)
    {
        const int BitsPerByte = 12;
        var length = Opening.Length + (2 * contentLength) + 1 + Closing.Length + "\r\n".Length;
        return (length * BitsPerByte * 1000 / Settings.Baud) + 1;
    }

    /// <summary>The content of a line, whatever stands before and after it. Null if there is none, or if it is damaged.</summary>
    internal static string? ContentOf(string line)
    {
        var opening = line.LastIndexOf(Opening, StringComparison.Ordinal);
        var closing = line.LastIndexOf(Closing, StringComparison.Ordinal);
        if (opening < 0 || closing < opening)
        {
            return null;
        }

        var both = line[(opening + Opening.Length)..closing];
        var content = both[..(both.Length / 2)];
        var isPrintable = !content.AsSpan().ContainsAnyExceptInRange(' ', '~');
        return isPrintable && both == content + Middle + content ? content : null;
    }
}
