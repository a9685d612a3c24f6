using System.Runtime.InteropServices;

namespace Itex.Cli.Hosting;

/// <summary>Stdin as a stream that is empty when the caller closed it, as <c>&lt;&amp;-</c> does.</summary>
internal static class StandardInput
{
    private const int UnixHandle = 0;
    private const int GetDescriptorFlags = 1;

    // The runtime then takes the free number for a pipe of its own, which never ends. That has close-on-exec, the only flag, set;
    // an inherited handle cannot.
    public static Stream Open() =>
        OperatingSystem.IsWindows() || Control(UnixHandle, GetDescriptorFlags) == 0 ? Console.OpenStandardInput() : Stream.Null;

    [DllImport("libc", EntryPoint = "fcntl")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Control(int handle, int command);
}
