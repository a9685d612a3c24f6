using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Itex.Cli.Tests.Run;

/// <summary><c>itex run</c> in real time, on a program of its own.</summary>
internal sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(2);

    private readonly TempFolder folder = new();

    public RunningProgram(string program, params string[] arguments)
        : this(["run", .. arguments], program)
    {
    }

    private RunningProgram(string[] arguments, string program)
    {
        folder.Write("TU480A.mnu", program);
        var start = ItexProcess.StartInfo(folder.Root, arguments);
        if (OperatingSystem.IsLinux())
        {
            // A test run that was started in the background ignores SIGINT, and its children would too.
            start.ArgumentList.Insert(0, start.FileName);
            start.ArgumentList.Insert(0, "--default-signal=INT");
            start.FileName = "env";
        }

        Process = Process.Start(start)!;
    }

    public Process Process { get; }

    /// <summary>Under another command than <c>run</c>.</summary>
    public static RunningProgram Of(string command, string program, params string[] arguments) => new([command, .. arguments], program);

    public static string Read(Stream stream, int count)
    {
        var bytes = new byte[count];
        Task.Run(() => stream.ReadExactly(bytes)).WaitAsync(HangGuard).GetAwaiter().GetResult();
        return Encoding.Latin1.GetString(bytes);
    }

    public static void Write(Stream stream, string bytes)
    {
        stream.Write(Encoding.Latin1.GetBytes(bytes));
        stream.Flush();
    }

    public string ReadStdout(int count) => Read(Process.StandardOutput.BaseStream, count);

    public string ReadStderrLine() => Process.StandardError.ReadLineAsync().WaitAsync(HangGuard).GetAwaiter().GetResult() ?? "";

    public void PressControlC()
    {
        using var kill = Process.Start("/bin/sh", ["-c", "kill -INT " + Process.Id.ToString(CultureInfo.InvariantCulture)]);
        kill.WaitForExit();
    }

    public (int ExitCode, string Stderr) End()
    {
        Assert.That(Process.WaitForExit(HangGuard), "itex did not end.");
        return (Process.ExitCode, Process.StandardError.ReadToEnd());
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        folder.Dispose();
    }
}
