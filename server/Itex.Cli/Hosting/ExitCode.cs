namespace Itex.Cli.Hosting;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The program has errors, or a check failed.</summary>
    public const int Failed = 1;

    /// <summary>A wrong call, or a file that cannot be read or written.</summary>
    public const int CannotRun = 2;
}
