using Itex.Editor.Renaming;

namespace Itex.Editor.Tests.Renaming;

public sealed class FileMovesTests
{
    [Test]
    public void An_image_changes_in_every_project_keeping_the_drive_and_options() => Moves(
        """
        LIB(a, "SDHC/@?scale=50"); // SDHC/logo.bmp
        INC("SDHC/shared.mnu");
        //- shared.mnu
        PAGE(p, s) { IMG(i, "nand/@", s); TEXT(t, "logo.bmp", s); }
        VAR(path, "SDHC/@", TXT);
        //- TU800A.mnu
        INC("SDHC/shared.mnu"); LIB(a, "SDHC/@");
        //- Logo.BMP
        """,
        ("Logo.BMP", "art/mark.bmp"),
        ("logo.bmp", "art/mark.bmp"));

    [Test]
    public void A_source_file_changes_in_its_INC() => Moves("INC(\"SDHC/@\");\n//- a.mnu\n", ("a.mnu", "b.mnu"), ("a.mnu", "b.mnu"));

    [Test]
    public void A_folder_takes_its_files_along() =>
        Moves("LIB(a, \"SDHC/@/a.bmp\");\n//- art/a.bmp\n", ("art", "images"), ("art", "images"));

    [Test]
    public void The_main_file_changes_in_the_settings() =>
        Moves("//- start.mnu\nWAIT(1);\n//- itex.json\n{ \"main\": \"@\" }", ("start.mnu", "boot.mnu"), ("start.mnu", "boot.mnu"));

    [TestCase("one", "two")]
    [TestCase("one/a.bmp", "a.bmp")]
    [TestCase("one/a.bmp", "one/what?.bmp")]
    [TestCase("one/unused.bmp", "one/b.bmp")]
    public void Nothing_changes_when_the_paths_hold_or_cannot_follow(string from, string to)
    {
        var fixture = Fixture.Parse("//- one/TU480A.mnu\nLIB(a, \"SDHC/A.BMP\");\n//- one/a.bmp\n//- one/unused.bmp\n");
        Assert.That(FileMoves.Edits(fixture.Workspace, [new(Fixture.PathOf(from), Fixture.PathOf(to))]), Is.Empty);
    }

    private static void Moves(string marked, (string From, string To) move, (string Before, string After) text)
    {
        var fixture = Fixture.Parse(marked.Replace("@", text.Before));
        var edits = FileMoves.Edits(fixture.Workspace, [new(Fixture.PathOf(move.From), Fixture.PathOf(move.To))]);
        Edited.Gives(fixture, edits, marked.Replace("@", text.After));
    }
}
