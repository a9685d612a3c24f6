namespace Itex.Cli.Tests.Lint;

[Platform("Linux")]
public class GitDeletionsTests : CommandTest
{
    private const string Commit = "git -c user.name=test -c user.email=test@example.invalid commit -qm Change";

    [SetUp]
    public void CommitThreeProjects()
    {
        Folder.Write($"é a/{Main}", Clean + "INC(\"SDHC/more.mnu\", \"SDHC/sub/deep.mnu\");\n");
        Folder.Write("é a/more.mnu", "WAIT(1);\n");
        Folder.Write("é a/sub/deep.mnu", "WAIT(2);\n");
        Folder.Write($"good/{Main}", Clean);
        Folder.Write($"broken/{Main}", Clean + "SHOW(lost);\n");
        Folder.Write("notes.txt", "");
        Assert.That(Shell($"git init -q && git add -A && {Commit}").ExitCode, Is.Zero);
    }

    [TestCase("git rm -q 'é a/more.mnu'", "")]
    [TestCase("git rm -q 'é a/more.mnu'", $"good/{Main}")]
    [TestCase("git rm -q --cached 'é a/more.mnu'", "")]
    [TestCase("git rm -qr 'é a/sub'", "")]
    [TestCase("git mv 'é a/more.mnu' good/", "good/more.mnu")]
    [TestCase($"git rm -q 'é a/more.mnu' && {Commit} && export PRE_COMMIT_FROM_REF=HEAD~ PRE_COMMIT_TO_REF=HEAD", "")]
    public void A_project_that_loses_a_file_in_use_fails(string change, string paths)
    {
        var result = Shell($"{change} && \"$ITEX\" lint --git-deleted --format concise {paths}");

        Assert.That(result.ExitCode, Is.EqualTo(1), result.Stderr);
        Assert.That(result.Stdout, Does.Match($@"(?m)^é a/{Main}:2:\d+: error: .*\.mnu").And.Not.Contain("broken/"));
    }

    [TestCase("true")]
    [TestCase("git rm -q notes.txt")]
    [TestCase("git rm -qr 'é a'")]
    public void Any_other_commit_passes_whatever_else_is_broken(string change)
    {
        var result = Shell($"{change} && \"$ITEX\" lint --git-deleted");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "")), result.Stderr);
    }

    [Test]
    public void Without_a_repository_it_says_so()
    {
        var result = Shell("rm -rf .git && \"$ITEX\" lint --git-deleted");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.Stderr, Does.Contain("needs git and a git repository"));
    }
}
