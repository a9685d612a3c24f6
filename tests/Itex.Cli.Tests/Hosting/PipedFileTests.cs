using System.Text;

namespace Itex.Cli.Tests.Hosting;

public class PipedFileTests : CommandTest
{
    [TestCase("WAIT( 1 ); // 21\u00B0\r\n\u001A", "WAIT(1); // 21\u00B0\r\n\u001A", 0, TestName = "{m}(Windows-1252)")]
    [TestCase("\u00EF\u00BB\u00BFWAIT( 1 );\n", "\u00EF\u00BB\u00BFWAIT(1);\n", 0, TestName = "{m}(byte-order mark)")]
    [TestCase("WAIT( 1 );\nWAIT( 2 ;\n", "WAIT(1);\nWAIT( 2 ;\n", 1, TestName = "{m}(broken)")]
    [TestCase("BM\0\0\0\0", "BM\0\0\0\0", 1, TestName = "{m}(binary)")]
    [TestCase("", "", 0, TestName = "{m}(empty)")]
    public void Format_prints_the_whole_text_in_its_own_encoding(string before, string after, int exitCode)
    {
        var result = Piped(before, "format", "-");

        Assert.That((result.ExitCode, Encoding.Latin1.GetString(result.StdoutBytes)), Is.EqualTo((exitCode, after)));
        Assert.That(Directory.GetFileSystemEntries(Folder.Root), Is.Empty);
    }

    [Test]
    public void Format_checks_and_diffs_under_the_given_name_and_passes_an_excluded_file_through()
    {
        Folder.Write(Main, Clean);
        Folder.Write("itex.json", """{ "exclude": ["old.mnu"] }""");

        Assert.That(Piped("WAIT( 1 );\n", "format", "-", "--check", "--stdin-filename", Main) is { ExitCode: 1, Stdout: Main + "\n" });
        Assert.That(Piped("WAIT( 1 );\n", "format", "-", "--diff", "--stdin-filename", Main).Stdout, Does.StartWith($"--- a/{Main}\n"));
        Assert.That(Piped("WAIT( 1 );\n", "format", "-", "--stdin-filename", "old.mnu") is { ExitCode: 0, Stdout: "WAIT( 1 );\n" });
        Assert.That(Text(Main), Is.EqualTo(Clean));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void Lint_takes_the_text_for_a_file_of_its_project(bool isSaved)
    {
        Folder.Write($"p/{Main}", Clean + "INC(\"SDHC/more.mnu\");\n");
        if (isSaved)
        {
            Folder.Write("p/more.mnu", "SHOW(stale);");
        }

        var result = Piped("SHOW(home);\nSHOW(lost);\n", "lint", "-", "--stdin-filename", "p/more.mnu", "--format", "json");

        Assert.That(Places(result), Is.EqualTo(new[] { "p/more.mnu:2:6 error" }));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void Lint_checks_a_text_with_no_name_alone() =>
        Assert.That(Places(Piped("WAIT(1)\n", "lint", "-", "--format", "json")), Is.EqualTo(new[] { "stdin.mnu:1:7 error" }));

    [Test]
    public void Fix_prints_the_fixed_text_and_writes_no_file()
    {
        const string Saved = Clean + "INC(\"SDHC/more.mnu\")\n";
        Folder.Write(Main, Saved);
        Folder.Write("more.mnu", "");
        var result = Piped("WAIT(1)\n", "lint", "--fix", "-", "--stdin-filename", "more.mnu");

        Assert.That((result.ExitCode, result.Stdout, Text(Main), Text("more.mnu")), Is.EqualTo((1, "WAIT(1);\n", Saved, "")));
        Assert.That(result.Stderr, Does.StartWith($"{Main}:2:").And.Not.Contain("more.mnu:1:"));
    }

    [TestCase("lint - a.mnu", "cannot be used with other paths")]
    [TestCase("format --stdin-filename a.mnu", "needs '-'")]
    [TestCase("format - --stdin-filename .", "is a folder")]
    [TestCase("format - --stdin-filename itex.json", "is not iTex source")]
    [TestCase("lint - --write-baseline b.json", "cannot be used with '-'")]
    public void A_wrong_call_is_2(string call, string reason)
    {
        var result = Piped("", call.Split(' '));

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(reason));
    }

    [Test]
    [Platform("Linux")]
    public void Endless_input_is_refused() =>
        Assert.That(Shell("yes 'WAIT(1);' 2>/dev/null | \"$ITEX\" format -").Stderr, Does.Contain("the limit for a source file"));

    // Each character stands for one byte.
    private ProcessResult Piped(string input, params string[] arguments) =>
        ItexProcess.Run(ItexProcess.StartInfo(Folder.Root, arguments), Encoding.Latin1.GetBytes(input));
}
