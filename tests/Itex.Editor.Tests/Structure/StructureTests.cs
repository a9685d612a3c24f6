using Itex.Editor.Structure;

namespace Itex.Editor.Tests.Structure;

public sealed class StructureTests
{
    [Test]
    public void The_outline_puts_components_under_their_page()
    {
        var outline = Outline.Of(Check.At("""
            SETUP(RS2) { baud = 9600; }
            LIB(logo, "SDHC/logo.bmp?scale=50");
            INC("SDHC/more.mnu");
            PAGE(home, plain)
            {
                TEXT(title, "Hi", label); TEXT(title, "Ho");
                IF(1 ? [KEY(go, f, 1, 1, TOUCH);]);
                LOOP(spin, 2) { VAR(n, 0, U8); }
            }
            FUNC() {}
            FUNC(half
            //- more.mnu
            STYLE(plain, Page) {}
            """));
        Assert.That(
            outline.Select(Show),
            Is.EqualTo(new[]
            {
                "RS2: SETUP",
                "logo: LIB logo.bmp",
                "home: PAGE plain [title: TEXT label] [go: KEY TOUCH] [spin: LOOP [n: VAR U8]]",
                "half: FUNC",
            }));

        static string Show(OutlineItem item) =>
            $"{item.Name}: {item.Detail}{string.Concat(item.Children.Select(child => $" [{Show(child)}]"))}";
    }

    [Test]
    public void The_search_ranks_its_matches_and_gives_a_shared_definition_once()
    {
        var fixture = Fixture.Parse("""
            INC("SDHC/shared.mnu"); VAR(txtEmpty, 0, U8); VAR(other, 0, U8);
            //- shared.mnu
            PAGE(home, s) { TEXT(roomTemp, "", s); } VAR(tempHigh, 0, U8);
            //- TU800A.mnu
            INC("SDHC/shared.mnu"); VAR(Temp, 0, U8);
            """);
        var found = SymbolSearch.Find(fixture.Workspace.ProjectsUnder(Fixture.Folder), "temp");
        Assert.That(
            found.Select(symbol => $"{symbol.Page}/{symbol.Item.Name}"),
            Is.EqualTo(new[] { "/Temp", "/tempHigh", "home/roomTemp", "/txtEmpty" }));
    }

    [TestCase("\n")]
    [TestCase("\r\n")]
    [TestCase("\r")]
    public void Blocks_comments_includes_and_regions_fold(string lineEnd)
    {
        var text = """
            // one
            // two
            INC("SDHC/a.mnu"); // trailing
            INC("SDHC/b.mnu"); // trailing
            // #region keys
            FUNC(f)
            {
                IF(1 ? [
                    WAIT(1);
                ] : [WAIT(2);]);
            }
            // #endregion
            /* a
               b */
            FUNC(half) {
                WAIT(1);

            """.ReplaceLineEndings(lineEnd);
        Assert.That(Folding.Of(SyntaxTree.Parse(text)), Is.EqualTo(new Fold[]
        {
            new(0, 1, FoldKind.Comment),
            new(2, 3, FoldKind.Includes),
            new(4, 11, FoldKind.Region),
            new(5, 9, FoldKind.Block),
            new(7, 8, FoldKind.Block),
            new(12, 13, FoldKind.Comment),
            new(14, 15, FoldKind.Block),
        }));
    }

    [TestCase(
        """FUNC(f) { LOAD(t, "1\\B$00C"); WAIT(1); }""",
        """\\B0|1\\B0C|"1\\B0C"|t, "1\\B0C"|LOAD(t, "1\\B0C");|LOAD(t, "1\\B0C"); WAIT(1);|{ LOAD(t, "1\\B0C"); WAIT(1); }|FUNC(f) { LOAD(t, "1\\B0C"); WAIT(1); }""")]
    [TestCase("STY$0LE(s, Text) {}", "STYLE|STYLE(s, Text)|STYLE(s, Text) {}")]
    [TestCase("WAIT(1); // a$0b", "// ab|WAIT(1); // ab")]
    [TestCase("$0", "")]
    public void A_selection_grows_through_the_syntax(string marked, string steps)
    {
        var caret = Check.At(marked);
        Assert.That(SelectionRanges.At(caret.Syntax, caret.Position).Select(caret.Text.ToString), Is.EqualTo(steps.Split('|')));
    }
}
