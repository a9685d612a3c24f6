using Itex.Editor.Actions;

namespace Itex.Editor.Tests.Actions;

public sealed class JoinProjectTests
{
    private const string MakeMain = "Make this the main file";

    [TestCase("{}", "{ \"main\": \"demo.mnu\" }")]
    [TestCase("{ \"firmware\": \"49.37\" } // old", "{ \"main\": \"demo.mnu\", \"firmware\": \"49.37\" } // old")]
    [TestCase("{\n\t// Why.\n\t\"version\": 1\n}", "{\n\t\"main\": \"demo.mnu\",\n\t// Why.\n\t\"version\": 1\n}")]
    [TestCase("{ \"main\": \"gone.mnu\" }", "{ \"main\": \"demo.mnu\" }")]
    public void The_main_file_is_named_in_the_settings_that_there_are(string before, string after) => Acting.Gives(
        $"//- itex.json\n{before}\n//- demo.mnu\n$0WAIT(1);", MakeMain, $"//- itex.json\n{after}\n//- demo.mnu\nWAIT(1);");

    [Test]
    public void The_new_main_file_keeps_the_module_of_the_one_that_it_replaces()
    {
        var fixture = Fixture.Parse("//- TU800A.mnu\n//- demo.mnu\n$0WAIT(1);");
        var action = Acting.Offered(fixture).Single(action => action.Title == MakeMain);
        var project = Edited.Workspace(fixture.Workspace, action.Edits).ProjectsOf(fixture.File).Single();
        Assert.That((action.NewFile, project.IsLoose, project.Module.Width), Is.EqualTo((Fixture.PathOf("itex.json"), false, 800)));
    }

    [Test]
    public void Broken_settings_are_not_edited()
    {
        var action = Acting.Offered("//- itex.json\n{ oops\n//- demo.mnu\n$0WAIT(1);").Single(action => action.Title == MakeMain);
        Assert.That((action.Obstacle, action.Edits.Count), Is.EqualTo(("Fix the mistake in itex.json first.", 0)));
    }

    [TestCase("STYLE(st, Page) { }\n", "SHOW(home);\n", "PAGE(home, st) { }")]
    [TestCase("VAR(n, 0, U8);\n", "LOAD(n, limit);\nVAR(m, 0, U8);\n", "VAR(limit, 9, U8);")]
    [TestCase("STYLE(st, Page) { }\nPAGE(first, st) { }\n", "SHOW(first);\n", "PAGE(second, st) { }")]
    [TestCase("VAR(n, 0, U8);\n", "", "LOAD(n, 1);")]
    public void The_include_goes_after_what_the_file_needs_and_before_what_needs_it(string above, string below, string file)
    {
        var include = below.Length > 0 ? "INC(\"SDHC/more.mnu\");\n\n" : "INC(\"SDHC/more.mnu\");\n";
        Acting.Gives(
            $"{above}{below}//- more.mnu\n$0{file}", "Include this file in TU480A.mnu", $"{above}{include}{below}//- more.mnu\n{file}");
    }

    [Test]
    public void A_file_that_has_a_main_file_is_offered_neither()
    {
        var titles = Acting.Offered("RUN($0fnGone);", ActionKinds.QuickFix).Select(action => action.Title).ToList();
        Assert.That(titles, Is.Not.Empty.And.None.StartsWith("Make").And.None.StartsWith("Include"));
    }
}
