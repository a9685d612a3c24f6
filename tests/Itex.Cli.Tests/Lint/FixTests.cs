namespace Itex.Cli.Tests.Lint;

public class FixTests : CommandTest
{
    private const string Broken = Clean + "WAIT(1)\n";

    [Test]
    public void Fix_reports_what_is_left()
    {
        Folder.Write(Main, Broken + "SHOW(hmoe);\n");
        var result = Lint("--fix");

        Assert.That(Text(Main), Is.EqualTo(Clean + "WAIT(1);\nSHOW(hmoe);\n"));
        Assert.That(Places(result), Is.EqualTo(new[] { $"{Main}:3:6 error" }));
        Assert.That(result.Stderr, Does.StartWith("Fixed 1 finding in 1 file.\n"));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void Diff_writes_nothing()
    {
        Folder.Write(Main, Broken);
        var result = Itex("lint", "--fix", "--diff");

        Assert.That(result.Stdout, Is.EqualTo($"--- a/{Main}\n+++ b/{Main}\n@@ -1,2 +1,2 @@\n {Clean}-WAIT(1)\n+WAIT(1);\n"));
        Assert.That((result.ExitCode, Text(Main)), Is.EqualTo((1, Broken)));
        Assert.That(Itex("lint", "--fix").ExitCode, Is.Zero);
        Assert.That(Itex("lint", "--diff") is { ExitCode: 0, Stdout: "" });
    }

    [Test]
    public void A_read_only_file_stays_whole_and_the_others_are_fixed()
    {
        var locked = new FileInfo(Folder.Write($"a/{Main}", Broken)) { IsReadOnly = true };
        Folder.Write($"b/{Main}", Broken);
        var result = Lint("--fix");
        locked.IsReadOnly = false;

        Assert.That((result.ExitCode, Text($"a/{Main}"), Text($"b/{Main}")), Is.EqualTo((2, Broken, Clean + "WAIT(1);\n")));
        Assert.That(result.Stderr, Does.Contain($"'a/{Main}' cannot be written").And.Contain("read-only"));
        Assert.That(Places(result), Is.EqualTo(new[] { $"a/{Main}:2:7 error" }));
    }

    // A limit on file size fails a write part way through, as a full disk does. The runtime's own double mapping would hit it first.
    [TestCase("lint --fix")]
    [TestCase("format")]
    [Platform("Linux")]
    public void A_write_that_fails_half_way_leaves_the_original_and_no_litter(string call)
    {
        var text = Broken + string.Concat(Enumerable.Repeat("WAIT( 1 );\n", 1000));
        Folder.Write(Main, text);
        var result = Shell($"trap '' XFSZ; ulimit -f 4; DOTNET_EnableWriteXorExecute=0 \"$ITEX\" {call}");

        Assert.That((result.ExitCode, Text(Main)), Is.EqualTo((2, text)));
        Assert.That(result.Stderr, Does.Contain($"'{Main}' cannot be written"));
        Assert.That(Directory.GetFiles(Folder.Root), Has.Length.EqualTo(1));
    }
}
