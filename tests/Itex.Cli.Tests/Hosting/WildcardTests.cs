namespace Itex.Cli.Tests.Hosting;

/// <summary>No shell stands between these tests and the command, so it gets each pattern as cmd and PowerShell pass it.</summary>
public class WildcardTests : CommandTest
{
    [TestCase("*.mnu", "B.MNU a1.mnu")]
    [TestCase("a?.mnu", "a1.mnu")]
    [TestCase("s*/*.mnu", "sub/c.mnu")]
    [TestCase("**/d.*", "sub/deep/d.mnu")]
    [TestCase("s*/deep/", "sub/deep/d.mnu")]
    public void A_pattern_stands_for_what_it_matches(string pattern, string expected)
    {
        foreach (var file in new[] { "a1.mnu", "B.MNU", "._a1.mnu", "sub/c.mnu", "sub/deep/d.mnu", ".git/d.mnu" })
        {
            Folder.Write(file, "WAIT( 1 );\n");
        }

        foreach (var argument in new[] { pattern, Path.Join(Folder.Root, pattern) })
        {
            Assert.That(Itex("format", "--check", argument).Stdout.TrimEnd().Split('\n'), Is.EquivalentTo(expected.Split(' ')));
        }
    }

    [TestCase("lint TU*.mnu")]
    [TestCase("test *.itextest.json")]
    [TestCase("render *.mnu -o screen.png")]
    [TestCase("export *.mnu -o .card")]
    public void Every_command_takes_one(string call)
    {
        Folder.Write(Main, Clean + "INC(\"SDHC/more.mnu\");\n");
        Folder.Write("more.mnu", "WAIT(1);\n");
        Folder.Write("a.itextest.json", """{ "version": 1, "steps": [ { "expect": { "page": "home" } } ] }""");
        var result = Itex(call.Split(' '));

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
    }

    [TestCase("lint *.bmp", "No file or folder matches '*.bmp'.")]
    [TestCase("render */TU*.mnu -o screen.png", "'*/TU*.mnu' could mean 2 projects.")]
    public void One_that_matches_nothing_or_too_much_is_a_wrong_call(string call, string reason)
    {
        Folder.Write($"a/{Main}", Clean);
        Folder.Write($"b/{Main}", Clean);
        var result = Itex(call.Split(' '));

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.Contain(reason));
    }
}
