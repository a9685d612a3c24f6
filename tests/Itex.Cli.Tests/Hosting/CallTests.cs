namespace Itex.Cli.Tests.Hosting;

public class CallTests : CommandTest
{
    [TestCase("", "Usage:")]
    [TestCase("check", "'check' is not a command")]
    [TestCase("lint --stric", "'--stric' is not an option")]
    [TestCase("lint --format xml", "'xml'")]
    [TestCase("explore --seconds 30s", "--seconds takes a number, such as 30 or 0.5, not '30s'.")]
    [TestCase("explore --seed x", "--seed takes a whole number, not 'x'.")]
    [TestCase("explore --seed 9999999999", "9999999999 has too many digits for --seed.")]
    [TestCase("run --for 5s", "--for takes a whole number, not '5s'.")]
    [TestCase("render -o a.png --scale 1.5", "--scale takes a whole number, not '1.5'.")]
    [TestCase("lint --baseline", "--baseline")]
    [TestCase("lint nowhere", "'nowhere' does not exist")]
    [TestCase("lint", "no iTex source")]
    [TestCase("lint notes.txt", "not part of an iTex project")]
    [TestCase("lint --diff --write-baseline b.json", "cannot be used with")]
    [TestCase("export", "--output")]
    [TestCase("rule undefined-nam", "Did you mean 'undefined-name'?")]
    public void A_wrong_call_is_2_with_a_reason_on_stderr(string call, string reason)
    {
        Folder.Write("notes.txt", "");
        var result = Itex(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(reason).And.Not.Contain("   at "));
    }

    [TestCase("--version", @"^\d+\.\d+\.\d+\n$")]
    [TestCase("--help", "(?s)lint.*format.*rule.*export")]
    [TestCase("lint --help", "--write-baseline")]
    [TestCase("rule", @"ITX0201  undefined-name +error")]
    [TestCase("rule ITX0011", @"(?s)^ITX0011 unused-suppression.*Bad:\n    WAIT.*itex-ignore.*Good:\n    WAIT")]
    public void Answers_go_to_stdout(string call, string pattern)
    {
        var result = Itex(call.Split(' '));

        Assert.That((result.ExitCode, result.Stderr), Is.EqualTo((0, "")));
        Assert.That(result.Stdout, Does.Match(pattern));
    }

    [Test]
    public void A_path_may_start_with_a_dash_or_an_at_sign()
    {
        Folder.Write($"-x/{Main}", Clean);
        Folder.Write($"@y/{Main}", Clean);

        Assert.That(Itex("lint", "@y", "--", "-x").Stderr, Does.StartWith("Checked 2 files"));
    }

    [Test]
    [Platform("Linux")]
    public void A_closed_pipe_keeps_the_exit_code_and_a_full_disk_is_2()
    {
        Folder.Write(Main, string.Concat(Enumerable.Repeat("SHOW(lost);\n", 5000)));
        var piped = Shell("\"$ITEX\" lint | head -c 10 >/dev/null; exit ${PIPESTATUS[0]}");
        var full = Shell("\"$ITEX\" lint >/dev/full");

        Assert.That(piped.ExitCode, Is.EqualTo(1));
        Assert.That(piped.Stderr, Does.StartWith("Checked 1 file"));
        Assert.That(full.ExitCode, Is.EqualTo(2));
        Assert.That(full.Stderr, Does.Match("^itex: No space left[^\n]*\n$"));
    }

    [TestCase("", true)]
    [TestCase("NO_COLOR=1", false)]
    [Platform("Linux")]
    public void A_terminal_gets_colour_unless_it_is_refused(string setting, bool hasColour)
    {
        Folder.Write(Main, Clean + "SHOW(lost);");
        var shown = Shell($"unset NO_COLOR; TERM=xterm {setting} script -qec '\"$ITEX\" lint' /dev/null").Stdout;

        Assert.That(shown, Does.Contain("lost"));
        Assert.That(shown.Contains("\e[31merror"), Is.EqualTo(hasColour));
    }

    [TestCase(".", 1)]
    [TestCase("lint", 2)]
    [TestCase("a=b", 2)]
    [TestCase("", 2)]
    [TestCase("/h", 0)]
    [TestCase("/?", 0)]
    public void Lint_with_no_option_does_what_it_does_with_the_default_one(string argument, int exitCode)
    {
        Folder.Write(Main, Clean + "SHOW(lost);");

        var plain = Itex("lint", argument);
        var withOption = Itex("lint", argument, "--format", "full");

        Assert.That(plain.ExitCode, Is.EqualTo(exitCode), plain.Stderr);
        Assert.That((plain.Stdout, plain.Stderr), Is.EqualTo((withOption.Stdout, withOption.Stderr)));
    }

    [Test]
    public void Lint_needs_neither_Skia_nor_the_language_server()
    {
        var source = Path.GetDirectoryName(Repository.Executable)!;
        string[] unwanted = ["SkiaSharp", "OmniSharp", "Serilog", "Itex.LanguageServer.dll", "Itex.Rendering.dll"];
        var files = Directory.GetFiles(source);
        Assert.That(unwanted.Where(name => !files.Any(file => Path.GetFileName(file).Contains(name))), Is.Empty);
        Directory.CreateDirectory(Folder.PathOf("bin"));
        foreach (var file in files.Where(file => !unwanted.Any(name => Path.GetFileName(file).Contains(name))))
        {
            File.Copy(file, Folder.PathOf($"bin/{Path.GetFileName(file)}"));
        }

        var start = ItexProcess.StartInfo(Folder.Root, "lint", Repository.PathOf("examples"));
        start.FileName = Folder.PathOf($"bin/{Path.GetFileName(Repository.Executable)}");
        var result = ItexProcess.Run(start);

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(result.Stderr, Does.StartWith("Checked"));
    }
}
