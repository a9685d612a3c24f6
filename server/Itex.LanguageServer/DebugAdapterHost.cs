using System.Text;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.LanguageServer.Debugging;
using Itex.LanguageServer.Protocol;
using Itex.Preview.Debugging;
using Serilog;

namespace Itex.LanguageServer;

/// <summary>The debugger for any editor: the Debug Adapter Protocol on two streams, for a program with no preview.</summary>
public static class DebugAdapterHost
{
    /// <summary>A longer message is skipped. The longest real one lists a file's breakpoints.</summary>
    private const int MaxMessageBytes = 1024 * 1024;

    /// <summary>How long the last answers may take once the input has ended.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(20);

    /// <summary>Serves one client, until it disconnects or closes either stream. The log goes to standard error.</summary>
    public static async Task RunAsync(Stream input, Stream output)
    {
        ServerLog.Start();
        var outputBroke = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var outbox = new Outbox(json => Write(output, json, outputBroke));
        var target = new DebugTarget(
            send => DebugSession.Alone(new Workspace(DiskFileStore.Instance), send, fault => ReportFault(fault, outbox)),
            file => FileUris.FromPath(file.Value, OperatingSystem.IsWindows()),
            HasPreview: false);
        var adapter = new DebugAdapter(target, outbox);

        var serving = adapter.RunAsync();
        var reading = Task.Factory.StartNew(
            () => Read(input, adapter, outbox), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        await Task.WhenAny(serving, reading, outputBroke.Task);
        adapter.Close();
        await Task.WhenAny(serving, Task.Delay(Grace));

        // The program's thread may still be making an event, and the caller is free to close the stream once this returns.
        outbox.Close(longestWait: serving.IsCompleted ? Grace : TimeSpan.Zero);
    }

    private static void Read(Stream input, DebugAdapter adapter, Outbox outbox)
    {
        var reader = new MessageReader(new BufferedStream(input), MaxMessageBytes, outbox.Report);
        try
        {
            while (reader.Read() is { } body)
            {
                adapter.Receive(body);
            }
        }
        catch (Exception exception) when (IsBrokenStream(exception))
        {
            Log.Information("The input broke: {Reason}", exception.Message);
        }
    }

    /// <summary>A client that reads slowly holds the program up, so that its output does not pile up in memory.</summary>
    private static void Write(Stream output, string json, TaskCompletionSource broke)
    {
        try
        {
            output.Write(Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}"));
            output.Flush();
        }
        catch (Exception exception) when (IsBrokenStream(exception))
        {
            broke.TrySetResult();
        }
    }

    private static bool IsBrokenStream(Exception exception) => exception is IOException or ObjectDisposedException;

    private static void ReportFault(Exception fault, Outbox outbox)
    {
        Log.Error(fault, "The debugger failed");
        outbox.Report($"Internal error: {fault.Message}");
    }
}
