using System.IO.Ports;
using Itex.Runtime.Ports;

namespace Itex.Runtime.Links;

/// <summary>A serial device such as COM3 or /dev/ttyUSB0.</summary>
internal sealed class SerialLink : PortLink
{
    // A blocked SerialPort.Read polls every millisecond on Unix and misses an unplugged device, so we ask what is waiting instead.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    private readonly SerialPort port = new();
    private LineSettings? applied;

    public SerialLink(string device)
    {
        Description = device;
        try
        {
            port.PortName = device;
            port.Open();
        }
        catch (Exception exception) when (IsDeviceFault(exception) || exception is ArgumentException)
        {
            port.Dispose();
            var reason = OperatingSystem.IsWindows() || Path.Exists(device)
                ? (exception.InnerException ?? exception).Message
                : "there is no such device";
            throw new IOException($"Cannot open the serial device '{device}': {reason.TrimEnd('.')}.", exception);
        }
    }

    public override string Description { get; }

    public override void Configure(LineSettings settings)
    {
        if (settings == applied)
        {
            return;
        }

        applied = settings;
        try
        {
            port.BaudRate = settings.Baud;
            port.DataBits = settings.DataBits;
            port.Parity = settings.Parity switch
            {
                'O' => Parity.Odd,
                'E' => Parity.Even,
                'M' => Parity.Mark,
                'S' => Parity.Space,
                _ => Parity.None,
            };
            port.StopBits = settings.StopBits switch { 2 => StopBits.Two, 15 => StopBits.OnePointFive, _ => StopBits.One };
        }
        catch (Exception exception) when (IsDeviceFault(exception) || exception is ArgumentException)
        {
            Fail($"{Description} cannot be set to {settings}: {exception.Message.TrimEnd('.')}.");
        }
    }

    protected override int Read(byte[] buffer)
    {
        do
        {
            switch (port.BytesToRead)
            {
                case < 0:
                    throw new IOException("the device no longer answers");
                case > 0 and var waiting:
                    return port.Read(buffer, 0, Math.Min(waiting, buffer.Length));
            }
        }
        while (!Closing.WaitHandle.WaitOne(PollInterval));

        return 0;
    }

    protected override void Write(byte[] bytes) => port.Write(bytes, 0, bytes.Length);

    protected override void Close()
    {
        try
        {
            port.Dispose();
        }
        catch (Exception exception) when (IsDeviceFault(exception))
        {
            // Closing flushes, which fails on a device that has gone.
        }
    }
}
