using System.Runtime.InteropServices;

namespace Itex.Cli.Hosting;

/// <summary>Until it is disposed of, Ctrl-C and SIGTERM cancel a token and do not end the process, so a command can finish.</summary>
internal sealed class StopSignals : IDisposable
{
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;

    public StopSignals(CancellationTokenSource stop)
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);

        void Cancel(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }
}
