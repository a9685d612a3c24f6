using System.ComponentModel;
using System.Diagnostics;
using Serilog;

namespace Itex.LanguageServer.Protocol;

/// <summary>Notices the editor's death, where a process that it left behind keeps our input open.</summary>
internal static class ClientProcess
{
    public static void Watch(long? id, Action ended)
    {
        if (id is > 0 and <= int.MaxValue)
        {
            _ = WatchAsync((int)id, ended);
        }
    }

    private static async Task WatchAsync(int id, Action ended)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            await process.WaitForExitAsync();
            Log.Information("The editor's process has ended");
            ended();
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // An editor outside our container or on another machine has an id that means nothing here.
            Log.Information("Process {Id} cannot be watched, so only the end of the input stops the server", id);
        }
    }
}
