using System.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Modules;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Turns the content of a message into the bytes that a port expects, and back.</summary>
internal static class MessageFraming
{
    public static SendStep Frame(Port port, string content)
    {
        var framing = port.Framing;
        var bytes = BytesOf(content[..Math.Min(content.Length, ExploreLimits.MessageLength)], framing.Width);
        var terminator = Encoding.Latin1.GetString(framing.Terminator);
        if (terminator.Length > 0)
        {
            bytes = bytes.Replace(terminator, "", StringComparison.Ordinal) + terminator;
        }
        else if (framing.Count is > 1 and <= ExploreLimits.MessageLength)
        {
            bytes = bytes.PadRight(framing.Count, '\0')[..framing.Count];
        }

        return new([new(port.Name, bytes.Length == 0 ? "\0" : bytes)]);
    }

    /// <summary>Null unless the step sends to one port, which takes data now.</summary>
    public static (Port Port, string Content)? Unframe(ScenarioStep step, Machine machine)
    {
        if (step is not SendStep { Ports: [var message] } || OutsideSteps.FindReceivingPort(message.Name, machine) is not { } port)
        {
            return null;
        }

        var bytes = Encoding.Latin1.GetBytes(message.Value).AsSpan();
        var terminator = port.Framing.Terminator;
        var content = bytes.EndsWith(terminator) ? bytes[..^terminator.Length] : bytes;
        return (port, port.Framing.Width == 's' ? Encoding.Latin1.GetString(content) : PortEncoding.Decode(content, port.Framing.Width));
    }

    private static string BytesOf(string content, char width) => Encoding.Latin1.GetString(PortEncoding.Encode(content, width));
}
