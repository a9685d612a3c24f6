namespace Itex.Cli.Tests.Run;

/// <summary>What may be valid on later firmware is an error neither to the linter nor to the simulator.</summary>
public sealed class AgreementTests : CommandTest
{
    [TestCase("""CALC(n,"abc","b","RFIND");""")]
    [TestCase("""CALC(n,1,2,"SIN");""")]
    [TestCase("""CALC(n,1,2,3,4,"MAX");""")]
    [TestCase("STYLE(st,Text){paddings=1;}")]
    [TestCase("LOAD(home.back,red);")]
    public void It_is_skipped_with_a_note(string command)
    {
        Folder.Write(Main, $"{Clean}VAR(n,7,U8); {command} LOAD(RS2,n);");
        var result = Itex("run", "--for", "0");

        Assert.That((Lint().ExitCode, result.ExitCode, result.Stdout), Is.EqualTo((0, 0, "7")));
        Assert.That(result.Stderr, Does.Contain("skipped"));
    }
}
