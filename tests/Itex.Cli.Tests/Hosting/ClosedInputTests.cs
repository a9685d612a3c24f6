namespace Itex.Cli.Tests.Hosting;

[Platform("Linux")]
public sealed class ClosedInputTests : CommandTest
{
    [TestCase("run --for 100")]
    [TestCase("lsp")]
    public void A_closed_stdin_counts_as_empty(string call)
    {
        Folder.Write(Main, "WAIT(50); LOAD(RS2,1);");
        var (closed, empty) = (Shell($"\"$ITEX\" {call} <&-"), Shell($"\"$ITEX\" {call} </dev/null"));

        Assert.That((closed.ExitCode, closed.Stdout), Is.EqualTo((empty.ExitCode, empty.Stdout)));
    }
}
