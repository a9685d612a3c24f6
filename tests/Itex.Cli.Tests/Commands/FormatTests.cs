namespace Itex.Cli.Tests.Commands;

public class FormatTests : CommandTest
{
    private const string Untidy = "WAIT( 1 );\n";
    private const string Tidy = "WAIT(1);\n";

    [Test]
    public void Check_and_diff_fail_and_write_nothing_until_it_is_formatted()
    {
        Folder.Write(Main, Untidy);

        Assert.That(Itex("format", "--check") is { ExitCode: 1, Stdout: Main + "\n" });
        Assert.That(Itex("format", "--diff") is { ExitCode: 1, Stdout: $"--- a/{Main}\n+++ b/{Main}\n@@ -1,1 +1,1 @@\n-{Untidy}+{Tidy}" });
        Assert.That(Text(Main), Is.EqualTo(Untidy));
        Assert.That((Itex("format").ExitCode, Text(Main)), Is.EqualTo((0, Tidy)));
        Assert.That(Itex("format", "--check") is { ExitCode: 0, Stdout: "" });
    }

    [Test]
    public void Only_the_named_files_change_and_never_an_excluded_one()
    {
        Folder.Write(Main, "INC( \"SDHC/a.mnu\", \"SDHC/old.mnu\" );\n");
        Folder.Write("a.mnu", Untidy);
        Folder.Write("old.mnu", Untidy);
        Folder.Write("itex.json", """{ "exclude": ["old.mnu"] }""");

        Assert.That(Itex("format", "a.mnu", "old.mnu") is { ExitCode: 0, Stdout: "a.mnu\n" });
        Assert.That(Itex("format").Stdout, Is.EqualTo(Main + "\n"));
        Assert.That((Text("a.mnu"), Text("old.mnu")), Is.EqualTo((Tidy, Untidy)));
    }

    [Test]
    public void Broken_text_is_named_and_left()
    {
        Folder.Write(Main, Untidy + "WAIT( 2 ;\n");
        var result = Itex("format");

        Assert.That((result.ExitCode, Text(Main)), Is.EqualTo((1, Tidy + "WAIT( 2 ;\n")));
        Assert.That(result.Stderr, Does.StartWith($"{Main}:2:7: error: "));
    }

    [Test]
    public void The_examples_are_formatted()
    {
        var result = Itex("format", "--diff", Repository.PathOf("examples"));

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "")));
    }
}
