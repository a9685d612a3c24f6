using System.Text.RegularExpressions;
using Itex.Cli.Hosting;
using Itex.Language.Files;
using Itex.Runtime;
using Itex.Runtime.Links;
using Itex.Runtime.Probing;

namespace Itex.Cli.Probe;

/// <summary>Reads what the probe sent, from a serial device or from a terminal program's log.</summary>
internal static partial class ProbeSource
{
    private const int LinesPerProgress = 200;

    private static readonly TimeSpan WaitForFirstLine = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan WaitForNextLine = TimeSpan.FromSeconds(30);

    public static ProbeLog Read(string source)
    {
        var log = new ProbeLog();
        if (IsDevice(source))
        {
            Listen(source, log);
        }
        else
        {
            ReadFile(source, log);
        }

        log.EndLine();
        return log;
    }

    private static bool IsDevice(string source) => OperatingSystem.IsWindows()
        ? WindowsDevice().IsMatch(source)
        : DiskFileStore.Instance.RealPathOf(Inputs.PathFrom(source)).Value.Split('/') is ["", "dev", not ("shm" or "fd"), ..];

    [GeneratedRegex(@"^(\\\\\.\\)?COM\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();

    private static void ReadFile(string source, ProbeLog log)
    {
        if (source != "-" && !File.Exists(source))
        {
            throw new CommandException($"'{source}' is neither a file nor a serial device.");
        }

        using var input = source == "-"
            ? StandardInput.Open()
            : new FileStream(source, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var buffer = new byte[1 << 16];
        var total = 0L;
        while (input.Read(buffer) is > 0 and var count)
        {
            total += count;
            if (total > RuntimeLimits.ProbeLogBytes)
            {
                throw new CommandException(
                    $"'{source}' is larger than {RuntimeLimits.ProbeLogBytes / (1024 * 1024)} MB, the limit for a log.");
            }

            log.Add(buffer.AsSpan(0, count));
        }
    }

    /// <summary>Ends with a whole run, with silence, with the device, or with Ctrl-C or SIGTERM. What has come by then is kept.</summary>
    private static void Listen(string device, ProbeLog log)
    {
        using var stop = new CancellationTokenSource(WaitForFirstLine);
        using var signals = new StopSignals(stop);
        using var link = PortLink.Open(device);
        link.Configure(ProbeLine.Settings);
        link.Drain(stop.Token);
        Terminal.Error.Line($"Listening on {device} at {ProbeLine.Settings}. Switch the module on now. Ctrl-C ends the wait.");
        try
        {
            foreach (var bytes in link.Incoming.ReadAllAsync(stop.Token).ToBlockingEnumerable(stop.Token))
            {
                Take(bytes, log, stop);
                if (log.HasWholeRun)
                {
                    return;
                }
            }
        }
        catch (OperationCanceledException)
        {
            // The report says that the run was cut short.
        }

        if (link.Failure.IsCompleted)
        {
            Terminal.Error.Line(link.Failure.Result);
        }
    }

    private static void Take(byte[] bytes, ProbeLog log, CancellationTokenSource stop)
    {
        var (linesBefore, hadEnd) = (log.GoodLines, log.HasEnd);
        log.Add(bytes);
        if (log.GoodLines > linesBefore)
        {
            stop.CancelAfter(WaitForNextLine);
        }

        if (log.GoodLines / LinesPerProgress > linesBefore / LinesPerProgress)
        {
            Terminal.Error.Line($"{log.GoodLines / LinesPerProgress * LinesPerProgress} lines have come.");
        }

        if (log.HasEnd && !hadEnd && !log.HasWholeRun)
        {
            Terminal.Error.Line("The start of the run was missed. Switch the module off and on to get the rest.");
        }
    }
}
