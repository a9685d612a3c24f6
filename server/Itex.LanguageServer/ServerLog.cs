using System.Globalization;
using Serilog;
using Serilog.Events;

namespace Itex.LanguageServer;

internal static class ServerLog
{
    /// <summary>Logs to standard error, since standard output carries the protocol.</summary>
    public static void Start() => Log.Logger = new LoggerConfiguration()
        .MinimumLevel.Override("OmniSharp", LogEventLevel.Warning)
        .WriteTo.Console(standardErrorFromLevel: LogEventLevel.Verbose, formatProvider: CultureInfo.InvariantCulture)
        .CreateLogger();
}
