using System.IO.Ports;

namespace Itex.Runtime.Links;

public static class SerialDevices
{
    /// <summary>
    /// The names that <see cref="PortLink.Open(string)"/> takes for this computer's serial devices.
    /// They come from the system's own list. No device is opened, since that resets some boards.
    /// </summary>
    public static IReadOnlyList<string> Names() => [.. SerialPort.GetPortNames().Distinct().Order(StringComparer.Ordinal)];
}
