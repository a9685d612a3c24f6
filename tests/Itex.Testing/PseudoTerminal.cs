using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Itex.Testing;

/// <summary>A serial device on Linux, whose other end the test holds.</summary>
public sealed class PseudoTerminal : IDisposable
{
    private const int ReadWrite = 0x2;
    private const int NotControlling = 0x100;

    // Otherwise itex would inherit this end, and closing it here would unplug nothing.
    private const int CloseOnExec = 0x80000;

    public PseudoTerminal()
    {
        var descriptor = Open(ReadWrite | NotControlling | CloseOnExec);
        if (descriptor < 0 || Grant(descriptor) != 0 || Unlock(descriptor) != 0)
        {
            throw new IOException("No pseudo-terminal could be opened.");
        }

        Device = Marshal.PtrToStringAnsi(NameOf(descriptor))!;
        Stream = new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
    }

    public string Device { get; }

    public Stream Stream { get; }

    public void Dispose() => Stream.Dispose();

    [DllImport("libc", EntryPoint = "posix_openpt")]
    private static extern int Open(int flags);

    [DllImport("libc", EntryPoint = "grantpt")]
    private static extern int Grant(int descriptor);

    [DllImport("libc", EntryPoint = "unlockpt")]
    private static extern int Unlock(int descriptor);

    [DllImport("libc", EntryPoint = "ptsname")]
    private static extern nint NameOf(int descriptor);
}
