namespace Itex.Runtime.Ports;

/// <summary>How a serial port is set up.</summary>
/// <param name="Parity">N, O, E, M or S.</param>
/// <param name="StopBits">1, 2, or 15 for one and a half.</param>
public sealed record LineSettings(int Baud = 9600, int DataBits = 8, char Parity = 'N', int StopBits = 1)
{
    public override string ToString() => $"{Baud} baud, {DataBits}{Parity}{(StopBits == 15 ? "1.5" : StopBits)}";
}

/// <summary>Bytes that have crossed a port.</summary>
/// <param name="IsSent">True from the module, false to it.</param>
/// <param name="Time">In virtual milliseconds.</param>
public sealed record PortTraffic(string Port, bool IsSent, byte[] Bytes, long Time);

/// <summary>Bytes that were sent to a port, and that the program will never read.</summary>
/// <param name="Following">How many bytes have been sent to the port after these.</param>
public sealed record DroppedBytes(string Port, int Count, int Following);
