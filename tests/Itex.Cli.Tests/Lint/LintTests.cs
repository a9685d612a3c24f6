namespace Itex.Cli.Tests.Lint;

public class LintTests : CommandTest
{
    [Test]
    public void A_clean_project_prints_only_its_count()
    {
        Folder.Write(Main, Clean);
        var result = Itex("lint", "--strict");

        Assert.That((result.ExitCode, result.Stdout, result.Stderr), Is.EqualTo((0, "", "Checked 1 file: 0 errors, 0 warnings.\n")));
    }

    [TestCase("error", false, 1)]
    [TestCase("warning", false, 0)]
    [TestCase("warning", true, 1)]
    [TestCase("info", true, 0)]
    [TestCase("hint", true, 0)]
    public void Errors_fail_and_warnings_too_when_strict(string severity, bool isStrict, int exitCode)
    {
        Folder.Write(Main, Clean + "SHOW(lost);");
        Folder.Write("itex.json", $$"""{ "rules": { "undefined-name": "{{severity}}" } }""");
        var result = isStrict ? Lint("--strict") : Lint();

        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That(Places(result), Is.EqualTo(new[] { $"{Main}:2:6 {severity}" }));
    }

    [TestCase("a/part.mnu")]
    [TestCase("a/art/logo.bmp")]
    [TestCase("a/art")]
    [TestCase("a/itex.json")]
    [TestCase("a a/part.mnu a/TU480A.mnu a/art/logo.bmp docs/photo.png")]
    public void Any_file_stands_for_its_whole_project_once(string paths)
    {
        Folder.Write($"a/{Main}", Clean + "INC(\"SDHC/part.mnu\");\nSHOW(lost);");
        Folder.Write("a/part.mnu", "WAIT(1);");
        Folder.Write("a/art/logo.bmp", [0]);
        Folder.Write("a/itex.json", "{}");
        Folder.Write($"b/{Main}", "SHOW(other);");
        Folder.Write("docs/photo.png", [0]);

        Assert.That(Places(Lint(paths.Split(' '))), Is.EqualTo(new[] { $"a/{Main}:3:6 error" }));
    }

    [Test]
    public void An_image_outside_any_project_passes()
    {
        Folder.Write("photo.png", [0]);
        var result = Lint("photo.png");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "[]\n")));
    }

    [Test]
    public void A_binary_file_gets_one_message()
    {
        Folder.Write(Main, [.. Enumerable.Range(0, 5000).Select(i => (byte)(i * 7))]);
        var result = Lint();

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(Places(result), Is.EqualTo(new[] { $"{Main}:1:1 error" }));
        Assert.That(result.Stdout, Does.Contain("binary"));
    }

    [Test]
    public void A_file_past_the_size_limit_is_refused()
    {
        Folder.Write(Main, new string(' ', (8 * 1024 * 1024) + 1));
        var result = Itex("lint");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout, Does.Contain("8 MB, the limit"));
    }

    [Test]
    public void Past_the_limit_the_most_severe_findings_are_printed_and_all_are_counted()
    {
        Folder.Write(Main, Clean + string.Concat(Enumerable.Repeat("WAIT(1); // itex-ignore\n", 10_001)) + "SHOW(lost);");
        var result = Lint();

        Assert.That(Places(result), Has.Length.EqualTo(10_000).And.Contain($"{Main}:10003:6 error"));
        Assert.That(result.Stderr, Does.Contain("10,000 most severe of 10,002").And.Contain("1 error, 0 warnings, 10001 hints"));
    }

    [Test]
    [Platform("Linux")]
    public void An_unreadable_file_is_2_and_the_others_are_still_checked()
    {
        Folder.Write($"a/{Main}", Clean + "SHOW(lost);");
        Directory.CreateDirectory(Folder.PathOf("b"));
        File.CreateSymbolicLink(Folder.PathOf($"b/{Main}"), "deleted.txt");
        var result = Lint();

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(Places(result), Is.EqualTo(new[] { $"a/{Main}:2:6 error", $"b/{Main}:1:1 error" }));
    }

    [TestCase("lint --fix")]
    [TestCase("format")]
    [TestCase("export -o ../card")]
    [Platform("Linux")]
    public void Nothing_outside_the_project_is_read_or_written(string call)
    {
        const string Outside = "WAIT( 1 )\nprivate words";
        var outside = Folder.Write("outside.mnu", Outside);
        Folder.Write($"a/{Main}", Clean + $"INC(\"SDHC/../outside.mnu\", \"SDHC/{outside}\", \"SDHC/link.mnu\");\n");
        File.CreateSymbolicLink(Folder.PathOf("a/link.mnu"), outside);
        var result = ItexProcess.Run(Folder.PathOf("a"), call.Split(' '));

        Assert.That(result.ExitCode, Is.Not.Zero);
        Assert.That(result.Stdout + result.Stderr, Does.Not.Contain("private"));
        Assert.That(Text("outside.mnu"), Is.EqualTo(Outside));
        Assert.That(Folder.PathOf("card"), Does.Not.Exist);
    }

    [TestCase("tr_TR.UTF-8")]
    [TestCase("de_DE.ISO-8859-1")]
    public void The_locale_changes_nothing(string locale)
    {
        Folder.Write(Main, Clean + "inc(\"sdhc/INIT.MNU\");\nwait(1.5); SHOW(größe);");
        Folder.Write("init.mnu", "if(1 = 1 ? [wait(1);]);");
        var result = ItexProcess.Run(With("LC_ALL", locale, "lint"));

        Assert.That(result.Stdout, Does.Contain("größe").And.EqualTo(ItexProcess.Run(With("LC_ALL", "C", "lint")).Stdout));
        Assert.That(result.Stderr, Does.StartWith("Checked 2 files: 1 error"));
    }

    [Test]
    public void An_image_that_another_program_locks_is_not_called_corrupt()
    {
        Folder.Write(Main, """LIB(logo, "SDHC/a.bmp"); DEL(logo);""");
        File.WriteAllBytes(Folder.PathOf("a.bmp"), SampleImages.Bmp(4, 4));
        using var held = File.Open(Folder.PathOf("a.bmp"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Assert.That(Itex("lint", "--format", "concise").Stdout, Does.Contain("'a.bmp' cannot be opened").And.Not.Contain("Save it"));
    }
}
