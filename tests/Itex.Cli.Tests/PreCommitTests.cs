using System.Diagnostics;

namespace Itex.Cli.Tests;

/// <summary>Real pre-commit builds the hooks from a git URL, which takes a minute or more, and guards a real repository.</summary>
[Category("Editors")]
[Platform("Linux")]
public class PreCommitTests : CommandTest
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromMinutes(20);

    [Test]
    public void A_bad_commit_is_refused_and_the_mended_one_passes()
    {
        var revision = PublishCheckout();
        Folder.Write("work/.pre-commit-config.yaml", $"""
            repos:
              - repo: {new Uri(Folder.PathOf("hooks"))}
                rev: {revision}
                hooks: [{"{id: itex-lint}, {id: itex-format}"}]
            """);
        foreach (var file in Directory.GetFiles(Repository.PathOf("examples/keypad")))
        {
            Folder.Write($"work/keypad/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        Folder.Write("work/docs/photo.png", Bytes("work/keypad/key.png"));
        Expect(0, "work", "git init -q && pre-commit install");
        Assert.That(Commit(0), Does.Match(@"itex lint\.+Passed").And.Match(@"itex format\.+Passed"));

        // Only door.mnu changes, and the mistake shows in the main file.
        var door = Text("work/keypad/door.mnu");
        Folder.Write("work/keypad/door.mnu", door.Replace("FUNC(fnSecond)", "FUNC(fnEachTick)"));
        Assert.That(Commit(1), Does.Match(@"keypad/TU480A.mnu:\d+:\d+: error: .*'fnSecond'"));
        Folder.Write("work/keypad/door.mnu", door + "// Fixed.\n");
        Commit(0);

        var image = Bytes("work/keypad/key.png");
        Folder.Write("work/keypad/key.png", "not a picture");
        Assert.That(Commit(1), Does.Match(@"keypad/\w+.mnu:\d+:\d+: error: .*key.png"));
        Folder.Write("work/keypad/key.png", image);

        Folder.Write("work/keypad/door.mnu", door + "WAIT( 1 );\n");
        Assert.That(Commit(1), Does.Contain("files were modified by this hook"));
        Assert.That(Text("work/keypad/door.mnu"), Is.EqualTo(door + "WAIT(1);\n"));
        Commit(0);

        Folder.Write("work/notes.txt", "No iTex file changes.");
        Commit(0);

        File.Delete(Folder.PathOf("work/keypad/door.mnu"));
        Assert.That(Commit(1), Does.Match(@"keypad/TU480A.mnu:\d+:\d+: error: .*door.mnu"));
    }

    /// <summary>Makes a repository of the files as they are now, committed or not.</summary>
    private string PublishCheckout()
    {
        var listed = Expect(0, Repository.Root, "git ls-files -z --cached --others --exclude-standard");
        foreach (var file in listed.Split('\0').Where(file => File.Exists(Repository.PathOf(file))))
        {
            Folder.Write($"hooks/{file}", File.ReadAllBytes(Repository.PathOf(file)));
        }

        return Expect(0, "hooks", "git init -q && git add -A && git commit -qm Hooks && git rev-parse HEAD").Trim();
    }

    private string Commit(int exitCode) => Expect(exitCode, "work", "git add -A && git commit -qm Change");

    private string Expect(int exitCode, string folder, string script)
    {
        var start = new ProcessStartInfo("bash", ["-c", $"exec >\"$0\" 2>&1; {script}", Folder.PathOf("output")]);
        start.WorkingDirectory = Folder.PathOf(folder);
        start.Environment["PRE_COMMIT_HOME"] = Folder.PathOf("cache");
        start.Environment["GIT_CONFIG_GLOBAL"] = Folder.Write("gitconfig", "[user]\nname = test\nemail = test@example.invalid\n");
        using var process = Process.Start(start)!;
        if (!process.WaitForExit(HangGuard))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{script}' did not end.");
        }

        Assert.That(process.ExitCode, Is.EqualTo(exitCode), Text("output"));
        return Text("output");
    }
}
