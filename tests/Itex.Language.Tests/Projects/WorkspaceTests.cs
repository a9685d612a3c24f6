using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Text;

namespace Itex.Language.Tests.Projects;

public sealed class WorkspaceTests
{
    [Test]
    public void Includes_are_read_in_order_in_any_letter_case()
    {
        var project = Fixture.Parse("""
            //- tu800a.MNU
            INC("sdhc/A.mnu", "NAND/c.mnu");
            //- a.MNU
            INC("SDHC/Sub/b.mnu");
            //- sub/B.mnu
            $0
            //- c.mnu
            """).Project;
        Assert.That((Names(project), project.Module.Width), Is.EqualTo(("tu800a.MNU a.MNU B.mnu c.mnu", 800)));
    }

    [Test]
    public void Each_include_says_what_became_of_it()
    {
        var project = Fixture.Parse("""
            INC("SDHC/a.mnu", "SDHC/a.mnu", "SDHC/gone.mnu");
            //- a.mnu
            INC("SDHC/TU480A.mnu");
            """).Project;
        Assert.That(project.Includes.Select(include => (include.Status, include.Level)), Is.EqualTo(new[]
        {
            (IncludeStatus.Read, 1), (IncludeStatus.Cycle, 2), (IncludeStatus.Repeated, 1), (IncludeStatus.NotFound, 1),
        }));
    }

    [Test]
    public void A_file_belongs_to_every_main_file_that_includes_it_or_is_loose()
    {
        var workspace = Fixture.Parse("""
            //- one/TU480A.mnu
            INC("SDHC/both.mnu");
            //- one/TU800A.mnu
            INC("SDHC/both.mnu");
            //- one/both.mnu
            //- one/spare.mnu
            //- one/._both.mnu
            //- two/TU480A.mnu
            """).Workspace;
        Assert.Multiple(() =>
        {
            Assert.That(
                workspace.ProjectsOf(Fixture.PathOf("one/both.mnu")).Select(Names),
                Is.EqualTo(new[] { "TU480A.mnu both.mnu", "TU800A.mnu both.mnu" }));
            Assert.That(workspace.ProjectsOf(Fixture.PathOf("two/tests/a.png")).Single().CardFolder, Is.EqualTo(Fixture.PathOf("two")));
            Assert.That(
                workspace.ProjectsUnder(Fixture.Folder).Select(project => project.IsLoose),
                Is.EqualTo(new[] { false, false, true, false }));
        });
    }

    [Test]
    public void Itex_json_above_names_the_main_file_and_widens_the_folder()
    {
        var project = Fixture.Parse("""
            //- itex.json
            { "main": "card/app.mnu", "module": "TU640" }
            //- card/app.mnu
            INC("SDHC/../common/a.mnu");
            //- common/a.mnu
            $0
            """).Project;
        Assert.That((Names(project), project.Module.Width, project.Folder), Is.EqualTo(("app.mnu a.mnu", 640, Fixture.Folder)));
    }

    [Test]
    public void Unsaved_text_wins_and_reparses_one_file()
    {
        var fixture = Fixture.Parse("INC(\"SDHC/a.mnu\");\n//- a.mnu\n//- b.mnu\n");
        var edited = fixture.Workspace.WithUnsavedText(Fixture.PathOf("a.mnu"), ItexText.Of("INC(\"SDHC/b.mnu\");"));
        var project = edited.ProjectsOf(Fixture.PathOf("b.mnu")).Single();
        Assert.Multiple(() =>
        {
            Assert.That(Names(project), Is.EqualTo("TU480A.mnu a.mnu b.mnu"));
            Assert.That(project.Main.Syntax, Is.SameAs(fixture.Project.Main.Syntax));
            Assert.That(Names(fixture.Project), Is.EqualTo("TU480A.mnu a.mnu"));
            Assert.That(edited.WithoutUnsavedText(Fixture.PathOf("a.mnu")).ProjectsOf(Fixture.PathOf("b.mnu")).Single().IsLoose);
        });
    }

    [Test]
    public void Files_made_and_deleted_on_disk_are_noticed()
    {
        using var folder = new TempFolder();
        var main = FilePath.From(folder.Write("TU480A.mnu", "INC(\"SDHC/a.mnu\");"));
        var workspace = new Workspace(DiskFileStore.Instance);
        Assert.That(Names(workspace.ProjectsOf(main)[0]), Is.EqualTo("TU480A.mnu"));

        var added = FilePath.From(folder.Write("A.MNU", "WAIT(1);"));
        workspace = workspace.WithDiskChanges([added]);
        Assert.That(Names(workspace.ProjectsOf(main)[0]), Is.EqualTo("TU480A.mnu A.MNU"));

        File.Delete(added.Value);
        workspace = workspace.WithDiskChanges(workspace.Files.FindDiskChanges());
        Assert.That(Names(workspace.ProjectsOf(main)[0]), Is.EqualTo("TU480A.mnu"));
    }

    [TestCase("../other.mnu", FileStatus.Outside)]
    [TestCase(@"sub\..\..\other.mnu", FileStatus.Outside)]
    [TestCase("/other.mnu", FileStatus.Outside)]
    [TestCase(@"C:\other.mnu", FileStatus.Outside)]
    [TestCase("out.mnu", FileStatus.Outside)]
    [TestCase("up/other.mnu", FileStatus.Outside)]
    [TestCase("in.mnu", FileStatus.Found)]
    [TestCase("sub/../sub/a.mnu", FileStatus.Found)]
    [TestCase("sub", FileStatus.Missing)]
    public void Nothing_outside_the_project_is_found(string name, FileStatus status)
    {
        using var folder = new TempFolder();
        folder.Write("other.mnu", "");
        folder.Write("card/sub/a.mnu", "");
        File.CreateSymbolicLink(folder.PathOf("card/out.mnu"), "../other.mnu");
        File.CreateSymbolicLink(folder.PathOf("card/in.mnu"), "sub/a.mnu");
        Directory.CreateSymbolicLink(folder.PathOf("card/up"), folder.Root);
        var project = new Workspace(DiskFileStore.Instance).ProjectsOf(FilePath.From(folder.Write("card/TU480A.mnu", "")))[0];
        Assert.That(project.Resolve(name).Status, Is.EqualTo(status));
    }

    private static string Names(Project project) => string.Join(' ', project.Documents);
}
