using System.Diagnostics;
using System.Text.Json;

namespace Itex.Cli.Tests;

/// <summary>Runs the built command in a folder of its own.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public abstract class CommandTest : IDisposable
{
    protected const string Main = "TU480A.mnu";

    /// <summary>A whole program on one line, in which no rule finds anything.</summary>
    protected const string Clean = "STYLE(plain, Page) { back = black; } PAGE(home, plain) {} SHOW(home);\n";

    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Each finding of <c>--format json</c> as <c>file:line:column severity</c>.</summary>
    protected static string[] Places(ProcessResult result)
    {
        using var json = JsonDocument.Parse(result.Stdout);
        return
        [
            .. json.RootElement.EnumerateArray().Select(finding =>
                $"{finding.GetProperty("file")}:{finding.GetProperty("line")}:{finding.GetProperty("column")} {finding.GetProperty("severity")}"),
        ];
    }

    protected ProcessResult Itex(params string[] arguments) => ItexProcess.Run(Folder.Root, arguments);

    protected ProcessResult Lint(params string[] arguments) => Itex(["lint", "--format", "json", .. arguments]);

    /// <summary>Runs a shell script in which <c>$ITEX</c> is the command.</summary>
    protected ProcessResult Shell(string script)
    {
        var start = ItexProcess.StartInfo(Folder.Root, "-c", script);
        start.FileName = "bash";
        start.Environment["ITEX"] = Repository.Executable;
        return ItexProcess.Run(start);
    }

    protected ProcessStartInfo With(string variable, string value, params string[] arguments)
    {
        var start = ItexProcess.StartInfo(Folder.Root, arguments);
        start.Environment[variable] = value;
        return start;
    }

    protected string Text(string file) => File.ReadAllText(Folder.PathOf(file));

    protected byte[] Bytes(string file) => File.ReadAllBytes(Folder.PathOf(file));
}
