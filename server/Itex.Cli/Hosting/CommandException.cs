namespace Itex.Cli.Hosting;

/// <summary>Ends the command with <c>itex: message</c> on stderr.</summary>
internal sealed class CommandException(string message, int exitCode = Hosting.ExitCode.CannotRun) : Exception(message)
{
    public int ExitCode { get; } = exitCode;
}
