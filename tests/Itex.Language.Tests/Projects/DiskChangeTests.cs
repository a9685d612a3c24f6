using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Language.Tests.Projects;

/// <summary>Changes that leave every size and time on the disk as it was.</summary>
public sealed class DiskChangeTests
{
    private const string Program = """
        INC("SDHC/vars.mnu");
        LIB(libLogo, "SDHC/logo.bmp");
        //- vars.mnu
        WAIT(1);
        """;

    [TestCase("vars.mnu")]
    [TestCase("logo.bmp")]
    public void A_locked_file_is_read_again_once_it_is_free(string name)
    {
        var card = new FatCard(Fixture.Parse(Program).WithImages().Store) { Locked = Fixture.PathOf(name) };
        var workspace = new Workspace(card);
        Assert.That(Errors(workspace), Is.EqualTo(new[] { "unreadable-file" }));
        Assert.That(workspace.Files.FindDiskChanges(), Is.Empty, "While it stays locked there is nothing new.");

        card.Locked = null;
        var changes = workspace.Files.FindDiskChanges();
        Assert.That(changes, Is.EqualTo(new[] { Fixture.PathOf(name) }));
        Assert.That(Errors(workspace.WithDiskChanges(changes)), Is.Empty);
    }

    [Test]
    public void A_file_that_comes_or_goes_is_noticed_though_its_folder_keeps_its_time()
    {
        var store = Fixture.Parse("INC(\"SDHC/vars.mnu\");").Store;
        var workspace = new Workspace(new FatCard(store));
        Assert.That(Errors(workspace), Is.EqualTo(new[] { "missing-file" }));

        store.Write(Fixture.PathOf("vars.mnu"), "WAIT(1);");
        workspace = workspace.WithDiskChanges(workspace.Files.FindDiskChanges());
        Assert.That(Errors(workspace), Is.Empty);
        Assert.That(workspace.Files.FindDiskChanges(), Is.Empty);

        store.Delete(Fixture.PathOf("vars.mnu"));
        workspace = workspace.WithDiskChanges(workspace.Files.FindDiskChanges());
        Assert.That(Errors(workspace), Is.EqualTo(new[] { "missing-file" }));
    }

    private static List<string> Errors(Workspace workspace) =>
    [
        .. Linter.Lint(workspace, workspace.ProjectsOf(Fixture.PathOf(Fixture.MainFile)))
            .Where(finding => finding.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning)
            .Select(finding => finding.Rule.Name),
    ];

    /// <summary>A FAT card under Windows: a folder's time never changes, and another program can lock a file.</summary>
    private sealed class FatCard(IFileStore files) : IFileStore
    {
        public FilePath? Locked { get; set; }

        public IReadOnlyList<FolderEntry> List(FilePath folder) => files.List(folder);

        public FileStamp? StampOf(FilePath path) => files.List(path).Count > 0 ? new FileStamp(0, default) : files.StampOf(path);

        public Stream OpenRead(FilePath file) => file == Locked ? throw new IOException("It is in use.") : files.OpenRead(file);

        public FilePath RealPathOf(FilePath path) => path;
    }
}
