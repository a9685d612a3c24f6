using System.Diagnostics;
using System.Text;

namespace Itex.Testing;

public sealed record ProcessResult(int ExitCode, byte[] StdoutBytes, string Stderr)
{
    public string Stdout => Encoding.UTF8.GetString(StdoutBytes).ReplaceLineEndings("\n");
}

/// <summary>Runs the built <c>itex</c>.</summary>
public static class ItexProcess
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(2);

    public static ProcessStartInfo StartInfo(string folder, params string[] arguments) => new(Repository.Executable, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardErrorEncoding = Encoding.UTF8,
    };

    public static ProcessResult Run(string folder, params string[] arguments) => Run(StartInfo(folder, arguments));

    public static ProcessResult Run(ProcessStartInfo start, byte[]? stdin = null)
    {
        using var process = Process.Start(start)!;
        using var stdout = new MemoryStream();
        var copying = process.StandardOutput.BaseStream.CopyToAsync(stdout);
        var stderr = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(stdin ?? []);
        process.StandardInput.Close();
        if (!process.WaitForExit(HangGuard))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"itex {string.Join(' ', start.ArgumentList)} did not end.");
        }

        copying.Wait();
        return new(process.ExitCode, stdout.ToArray(), stderr.Result.ReplaceLineEndings("\n"));
    }
}
