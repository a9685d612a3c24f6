using Itex.Editor.Actions;

namespace Itex.Editor.Tests.Actions;

public sealed class MoveToFileTests
{
    [TestCase("\n")]
    [TestCase("\r\n")]
    public void A_page_moves_with_its_comments(string lineEnd) => Moves(
        "// Title\n\n// Settings.\nPAGE(pg$0Settings, s)\n{\n} // end\nSHOW(pgSettings);\n".ReplaceLineEndings(lineEnd),
        "pgSettin.mnu",
        "// Settings.\nPAGE(pgSettings, s)\n{\n} // end\n".ReplaceLineEndings(lineEnd),
        "// Title\n\nINC(\"SDHC/pgSettin.mnu\");\nSHOW(pgSettings);\n".ReplaceLineEndings(lineEnd));

    [Test]
    public void A_selection_moves_to_a_name_that_is_free_in_any_letter_case() => Moves(
        "$0VAR(a, 0, U8);\nVAR(b, 0, U8);\n$0WAIT(a);\n//- VARS.MNU\n",
        "vars2.mnu",
        "VAR(a, 0, U8);\nVAR(b, 0, U8);\n",
        "INC(\"SDHC/vars2.mnu\");\nWAIT(a);\n");

    [Test]
    public void A_suppression_for_the_file_covers_both_parts_and_the_drive_is_kept() => Moves(
        "INC(\"NAND/a.mnu\");\n//- a.mnu\n// itex-ignore-file: unused-name\n\nFUNC(f$0) { }\n",
        "funcs.mnu",
        "// itex-ignore-file: unused-name\nFUNC(f) { }\n",
        "// itex-ignore-file: unused-name\n\nINC(\"NAND/funcs.mnu\");\n");

    [TestCase("FUNC(f) { WAIT($01); }")]
    [TestCase("$0VAR(a, 0, U8);\nWAIT(a);$0")]
    [TestCase("$0VAR(a, 0, U8);\nVAR(b$0, 0, U8);")]
    public void Only_whole_definitions_move(string marked) => Assert.That(Acting.Offered(marked, ActionKinds.Move), Is.Empty);

    [TestCase("WAIT(1); FUNC(f$0) { }", "whole lines")]
    [TestCase("FUNC(f$0) { WAIT(1, ; }", "syntax error")]
    [TestCase("FUNC(f$0) { LOAD(RS2, \"21°\"); }", "escapes")]
    public void A_move_that_could_change_the_program_says_why_not(string marked, string reason) =>
        Assert.That(Acting.Offered(marked, ActionKinds.Move).Single().Obstacle, Does.Contain(reason));

    [TestCase(6, null)]
    [TestCase(7, "The module follows only 7 levels of INC.")]
    public void The_new_file_is_not_too_deep(int level, string? obstacle)
    {
        var chain = string.Concat(Enumerable.Range(1, level).Select(next => $"INC(\"SDHC/{next}.mnu\");\n//- {next}.mnu\n"));
        Assert.That(Acting.Offered(chain + "FUNC(f$0) { }", ActionKinds.Move).Single().Obstacle, Is.EqualTo(obstacle));
    }

    private static void Moves(string marked, string name, string moved, string left)
    {
        var fixture = Fixture.Parse(marked);
        var action = Acting.Offered(fixture, ActionKinds.Move).Single();
        var after = Edited.Workspace(fixture.Workspace, action.Edits).Files;
        Assert.That(action.NewFile, Is.EqualTo(Fixture.PathOf(name)));
        Assert.That(after.DocumentOf(action.NewFile!).Text.ToString(), Is.EqualTo(moved));
        Assert.That(after.DocumentOf(fixture.File).Text.ToString(), Is.EqualTo(left));
    }
}
