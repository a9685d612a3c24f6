using Itex.Editor.Definitions;

namespace Itex.Editor.Tests.Definitions;

public class DefinitionTests
{
    [TestCase("SHOW(ho$0me);", "home")]
    [TestCase("SHOW(home$0);", "home")]
    [TestCase("HIDE($0title);", "title")]
    [TestCase("HIDE(sec$0ond);", "second")]
    [TestCase("IF(1 ? [WAIT(1);] : ti$0ck);", "tick")]
    [TestCase("STYLE(s, st$0Text) { }", "stText")]
    [TestCase("STYLE(s, Page) { image = lo$0go; }", "logo")]
    [TestCase("STYLE(s, Text) { font = \"Ascii8,se$0rif\"; }", "serif")]
    [TestCase("LOAD(st$0Text.col, red);", "stText")]
    [TestCase("LOAD(grid.cou$0nt.0, 1);", "count")]
    [TestCase("VAR(p > \"cou$0nt\", PTR);", "count")]
    [TestCase("WAIT(%H%cou$0nt", "count")]
    public void A_name_leads_to_its_definition_in_another_file(string line, string name)
    {
        var program = Completion.Completions.Program;
        var caret = Check.At($"INC(\"SDHC/NAMES.mnu\");\n{line}\n//- names.mnu\n{program}");
        var found = DefinitionFinder.Find(caret).Single();
        var span = caret.Workspace.Files.DocumentOf(found.File).Text.Lines.GetTextSpan(found.Lines);
        Assert.That(
            (found.File.Name, span.Start, span.Length),
            Is.EqualTo(("names.mnu", program.IndexOf($"({name}", StringComparison.Ordinal) + 1, name.Length)));
    }

    [Test]
    public void A_shared_file_leads_to_the_definition_in_each_project() => Check.Marks(
        """
        //- TU480A.mnu
        VAR(width, 480, U16); INC("SDHC/shared.mnu");
        //  ^^^^^
        //- TU800A.mnu
        VAR(width, 800, U16); INC("SDHC/shared.mnu");
        //  ^^^^^
        //- shared.mnu
        POSN(wid$0th, 0);
        """,
        caret =>
            DefinitionFinder.Find(caret)
                .Select(found => (found.File, caret.Workspace.Files.DocumentOf(found.File).Text.Lines.GetTextSpan(found.Lines), "")));

    [TestCase("INC(\"SDHC/PA$0GES.MNU\");", "pages.mnu")]
    [TestCase("LIB(l, \"NAND/lo$0go.bmp?scale=50\");", "logo.bmp")]
    public void A_path_leads_to_its_file(string line, string file) =>
        Assert.That(DefinitionFinder.Find(Check.At($"{line}\n//- pages.mnu\n//- logo.bmp\n")).Single().File.Name, Is.EqualTo(file));

    [TestCase("SHOW(abs$0ent);")]
    [TestCase("VAR(v, 0, U$08);")]
    [TestCase("INC(\"SDHC/abs$0ent.mnu\");")]
    [TestCase("FUNC(f) { } TEXT(t, \"$0f\");")]
    [TestCase("FUNC(f) { } // $0f")]
    public void Anything_else_leads_nowhere(string marked) => Assert.That(DefinitionFinder.Find(Check.At(marked)), Is.Empty);
}
