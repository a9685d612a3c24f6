using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Itex.Cli.Run;

/// <summary>
/// Stdout as a stream that fails when its reader goes. The console's own stream hides that, so <c>itex run | head</c> would never end.
/// </summary>
internal static class StandardOutput
{
    private const int UnixHandle = 1;
    private const int WindowsHandle = -11;

    public static Stream Open(out bool isPipe)
    {
        var stream = Console.IsOutputRedirected
            ? new FileStream(
                new SafeFileHandle(OperatingSystem.IsWindows() ? GetStdHandle(WindowsHandle) : UnixHandle, ownsHandle: false),
                FileAccess.Write,
                bufferSize: 0)
            : null;

        // In a file, a FileStream would keep a position of its own and write over stderr.
        isPipe = stream is { CanSeek: false };
        return isPipe ? stream! : Console.OpenStandardOutput();
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);
}
