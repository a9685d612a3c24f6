namespace Itex.Cli.Tests.Commands;

public class ExportTests : CommandTest
{
    [Test]
    public void An_example_arrives_byte_for_byte_and_nothing_else_is_touched()
    {
        Folder.CopyFromRepository("examples/keypad");
        var used = Directory.GetFiles(Folder.Root)
            .Select(file => Path.GetFileName(file))
            .Where(name => Path.GetExtension(name) is ".mnu" or ".png")
            .ToList();
        Folder.Write("spare.mnu", "SHOW(");
        Folder.Write("card/log.txt", "kept");
        Folder.Write("card/DOOR.MNU", "old");
        var result = Itex("export", "-o", "card");

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(result.Stdout.TrimEnd().Split('\n'), Is.EquivalentTo(used));
        Assert.That(Directory.GetFileSystemEntries(Folder.PathOf("card")), Has.Length.EqualTo(used.Count + 1));
        Assert.That(Text("card/log.txt"), Is.EqualTo("kept"));
        foreach (var name in used)
        {
            Assert.That(Bytes($"card/{name.Replace("door.mnu", "DOOR.MNU")}"), Is.EqualTo(Bytes(name)), name);
        }
    }

    [Test]
    public void An_error_stops_it()
    {
        Folder.Write(Main, Clean + "SHOW(lost);");
        var result = Itex("export", "-o", "card");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout, Does.Contain("'lost'"));
        Assert.That(Folder.PathOf("card"), Does.Not.Exist);
    }

    [Test]
    public void A_path_built_at_run_time_is_listed()
    {
        Folder.Write(Main, Clean + "VAR(path, \"\", TXT);\nLOAD(path, RS2);\nLIB(picture, path);\n");
        var result = Itex("export", "-o", "card");

        Assert.That(
            (result.ExitCode, result.Stdout),
            Is.EqualTo((0, $"{Main}\n{Main}:4:14: not followed: 'path' holds a path that is built at run time.\n")));
    }

    [TestCase("a -o a", "project's own file")]
    [TestCase("a -o loose.mnu", "not a folder")]
    [TestCase(". -o card", "could mean 2 projects")]
    [TestCase("loose.mnu -o card", "No main file")]
    public void A_call_that_cannot_work_is_2(string call, string reason)
    {
        Folder.Write($"a/{Main}", Clean);
        Folder.Write($"b/{Main}", Clean);
        Folder.Write("loose.mnu", Clean);
        var result = Itex(["export", .. call.Split(' ')]);

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(reason));
    }

    [Test]
    [Platform("Linux")]
    public void A_link_in_the_folder_is_not_written_through()
    {
        Folder.Write($"a/{Main}", Clean);
        Directory.CreateDirectory(Folder.PathOf("card"));
        File.CreateSymbolicLink(Folder.PathOf($"card/{Main}"), Folder.Write("other.txt", "kept"));

        Assert.That((Itex("export", "a", "-o", "card").ExitCode, Text("other.txt")), Is.EqualTo((2, "kept")));
    }
}
