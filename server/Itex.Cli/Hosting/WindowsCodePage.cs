using System.Text;

namespace Itex.Cli.Hosting;

/// <summary>Has a Windows console read our output as UTF-8. The code page outlives the process, so it is put back.</summary>
internal sealed class WindowsCodePage(Encoding previous) : IDisposable
{
    public static WindowsCodePage? UseUtf8()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            return null;
        }

        var previous = Console.OutputEncoding;
        return TrySet(new UTF8Encoding(false)) ? new(previous) : null;
    }

    public void Dispose() => TrySet(previous);

    private static bool TrySet(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
