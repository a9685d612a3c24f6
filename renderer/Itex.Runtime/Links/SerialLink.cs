using System.IO.Ports;
using Itex.Runtime.Ports;

namespace Itex.Runtime.Links;

/// <summary>A serial device such as COM3 or /dev/ttyUSB0.</summary>
internal sealed class SerialLink : PortLink
{
    // Common USB adapters hold up to 256 bytes. A byte has a start bit, 8 data bits, and at most a parity bit and 2 stop bits.
    private const int AdapterBufferSize = 256, MostBitsPerByte = 12;

    // A blocked SerialPort.Read polls every millisecond on Unix and misses an unplugged device, so we ask what is waiting instead.
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    private readonly SerialPort port = new();
    private LineSettings? requested;
    private long bytesSinceChange;

    public SerialLink(string device)
    {
        Description = device;
        try
        {
            port.PortName = device;
            port.Open();
            TurnOnControlLines();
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
        if (settings == requested)
        {
            return;
        }

        requested = settings;
        QueueChange(() => Apply(settings));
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

    protected override void Write(byte[] bytes)
    {
        port.Write(bytes, 0, bytes.Length);
        bytesSinceChange += bytes.Length;
    }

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

    /// <summary>As terminal programs do. Many USB boards, such as a Pico or a Leonardo, send nothing until DTR is on.</summary>
    private void TurnOnControlLines()
    {
        // Windows' USB serial driver passes RTS on only when DTR is set, so DTR comes last.
        Action[] steps = [() => port.RtsEnable = true, () => port.DtrEnable = true];
        foreach (var step in steps)
        {
            try
            {
                step();
            }
            catch (IOException)
            {
                // A pseudo-terminal has no such lines, and works without them.
            }
        }
    }

    /// <summary>A write ends when the system has the bytes, and a flush when the adapter has them. It may still be sending them.</summary>
    private void WaitUntilSent()
    {
        if (bytesSinceChange == 0)
        {
            return;
        }

        port.BaseStream.Flush();
        var bitsInAdapter = Math.Min(bytesSinceChange, AdapterBufferSize) * MostBitsPerByte;
        Closing.WaitHandle.WaitOne(TimeSpan.FromSeconds((double)bitsInAdapter / port.BaudRate));
        bytesSinceChange = 0;
    }

    private void Apply(LineSettings settings)
    {
        WaitUntilSent();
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
}
