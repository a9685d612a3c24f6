using Itex.Language.Files;
using Itex.Language.Fixing;
using Itex.Language.Projects;
using Itex.Language.Syntax;

namespace Itex.Language.Tests.Fixing;

public class SafeFixesTests
{
    [TestCase("WAIT(1)\r\nWAIT(2)\r\n\u001A", "WAIT(1);\r\nWAIT(2);\r\n\u001A", TestName = "{m}(Ctrl-Z)")]
    [TestCase("LOAD(RS2, “a”)\u00A0\nWAIT(1)", "LOAD(RS2, \"a\"); \nWAIT(1);")]
    [TestCase("WAIT(1) // itex-ignore: syntax\nWAIT(2)\n", "WAIT(1) // itex-ignore: syntax\nWAIT(2);\n")]
    [TestCase("LOAD(RS2, “a”,”b”, „c“); // 5\" wide", "LOAD(RS2, \"a\",\"b\", \"c\"); // 5\" wide")]
    [TestCase("LOAD(RS2, “T: “, 1);", "LOAD(RS2, \"T: \", 1);")]
    [TestCase("LOAD(RS2, \"Use “A”, “B”.\", “c”)", "LOAD(RS2, \"Use “A”, “B”.\", \"c\");")]
    public void Fixes_until_nothing_is_left(string before, string after) => Assert.That(Fixed(before), Is.EqualTo(after));

    [TestCase("VAR(count, 0, U8); LOAD(cuont, 1);")]
    [TestCase("LOAD(RS2, 'a');")]
    [TestCase("LOAD(RS2, “Use “A”, “B”.”);")]
    [TestCase("LOAD(RS2, ”Use ”A”, ”B”, ”C”.”);")]
    [TestCase("LOAD(RS2, “Press “, ” to go on”);")]
    [TestCase("LOAD(RS2, “Size 5\", wide”);")]
    [TestCase("LOAD(RS2, Paint, #FF0000,\u00A0now\");")]
    [TestCase("WAIT(1\u200B0);")]
    [TestCase("WAIT(1);\u200B;")]
    [TestCase("WAIT(1)\n//- itex.json\n{ \"exclude\": [\"*.mnu\"] }")]
    public void A_guess_or_an_excluded_file_is_left(string text)
    {
        var fixture = Fixture.Parse(text);
        Assert.That(SafeFixes.ForProjects(fixture.Workspace, [fixture.Project]), Is.Empty);
    }

    [Test]
    public void The_suggestion_for_a_text_that_quotes_something_keeps_it_one_text()
    {
        var tree = SyntaxTree.Parse("LOAD(RS2, “Use “A”, “B”.”);");

        Assert.That(tree.Text.WithChanges(tree.Errors.Single().Repair!.Changes).ToString(), Is.EqualTo("LOAD(RS2, \"Use “A”, “B”.\");"));
    }

    [Test]
    public void One_file_or_the_whole_project()
    {
        var fixture = Fixture.Parse("INC(“SDHC/a.mnu”);\n//- a.mnu\nWAIT(1)\nWAIT(2)");

        Assert.That(
            SafeFixes.ForProjects(fixture.Workspace, [fixture.Project]).Select(file => (file.Document.Path.Name, file.Count)),
            Is.EqualTo(new[] { ("TU480A.mnu", 1), ("a.mnu", 2) }));
        Assert.That(
            SafeFixes.ForFile(fixture.Workspace, Fixture.PathOf("a.mnu")).Select(change => change.Span.Start),
            Is.EqualTo(new[] { 7, 15 }));
    }

    [Test]
    public void More_mistakes_than_one_pass_reports() =>
        Assert.That(
            Fixed(string.Concat(Enumerable.Repeat("WAIT(1)\n", 2500))),
            Is.EqualTo(string.Concat(Enumerable.Repeat("WAIT(1);\n", 2500))));

    [TestCase("WAIT(2)")]
    [TestCase(null)]
    public void A_file_that_changed_or_went_after_it_was_read_is_not_written(string? now)
    {
        using var folder = new TempFolder();
        var path = folder.Write("TU480A.mnu", "WAIT(1)");
        var workspace = new Workspace(DiskFileStore.Instance);
        var file = SafeFixes.ForProjects(workspace, workspace.ProjectsOf(FilePath.From(path))).Single();
        File.Delete(path);
        if (now is not null)
        {
            File.WriteAllText(path, now);
        }

        Assert.That(
            () => SourceWriter.Save(file.Document, file.Changes),
            Throws.TypeOf<IOException>().With.Message.Contains("changed or deleted"));
        Assert.That(File.Exists(path) ? File.ReadAllText(path) : null, Is.EqualTo(now));
    }

    private static string Fixed(string text)
    {
        var fixture = Fixture.Parse(text);
        return fixture.Document.Text.WithChanges(SafeFixes.ForFile(fixture.Workspace, fixture.File)).ToString();
    }
}
