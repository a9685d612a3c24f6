using Itex.Language.Projects;
using Itex.Language.Tests.Analysis;
using Itex.Language.Text;

namespace Itex.Language.Tests.Projects;

public sealed class LooseProjectTests
{
    // Each word is a file; after a colon, the files that it includes.
    [TestCase("demo:pages pages", "pages", "demo")]
    [TestCase("z:m m:a a", "a", "z")]
    [TestCase("one:both two:both both", "both", "one two")]
    [TestCase("demo:pages pages spare", "spare", "spare")]
    [TestCase("a:d b:c c:b,a d", "d", "b")]
    [TestCase("self:self", "self", "self")]
    [TestCase("TU480A:pages demo:pages pages", "pages", "TU480A")]
    [TestCase(".hidden:pages pages", "pages", "pages")]
    public void A_file_with_no_main_file_is_read_from_the_roots_that_include_it(string graph, string file, string roots)
    {
        var files = graph.Split(' ').Select(word => word.Split(':', ',')).Select(names =>
            $"//- {names[0]}.mnu\n{string.Concat(names.Skip(1).Select(name => $"INC(\"SDHC/{name}.mnu\");\n"))}");
        Assert.That(Roots(Fixture.Parse(string.Concat(files)).Workspace, $"{file}.mnu"), Is.EqualTo(roots));
    }

    [Test]
    public void The_root_is_sought_up_to_itex_json_and_is_never_an_excluded_file()
    {
        var workspace = Fixture.Parse("""
            //- itex.json
            { "exclude": ["old.mnu"] }
            //- demo.mnu
            INC("SDHC/sub/pages.mnu");
            //- old.mnu
            INC("SDHC/sub/pages.mnu");
            //- sub/pages.mnu
            """).Workspace;
        Assert.That(Roots(workspace, "sub/pages.mnu"), Is.EqualTo("demo"));
    }

    [Test]
    public void Typing_an_include_moves_a_file_to_its_new_root()
    {
        var workspace = Fixture.Parse("//- demo.mnu\n//- pages.mnu\n").Workspace;
        Assert.That(Roots(workspace, "pages.mnu"), Is.EqualTo("pages"));

        workspace = workspace.WithUnsavedText(Fixture.PathOf("demo.mnu"), ItexText.Of("INC(\"SDHC/pages.mnu\");"));
        Assert.That(Roots(workspace, "pages.mnu"), Is.EqualTo("demo"));
    }

    [TestCase("{}")]
    [TestCase("""{ "rules": { "undefined-name": "error" } }""")]
    public void Undefined_names_are_infos_whatever_the_settings_make_them_elsewhere(string settings) => Lint.Check($$"""
        //- itex.json
        {{settings}}
        //- demo.mnu
        VAR(count, 0, U8);
        INC("SDHC/pages.mnu");
        //- pages.mnu
        LOAD(count, level);
        //          ^^^^^ info undefined-name: not defined in demo.mnu or the files that it includes
        LOAD(Count, 1);
        //   ^^^^^ info undefined-name: Did you mean 'count'? => count
        """);

    [Test]
    public void Only_the_root_is_said_to_lack_a_main_file_even_from_a_subfolder()
    {
        var fixture = Fixture.Parse("//- demo.mnu\nVAR(n, 0, U8); INC(\"SDHC/sub/a.mnu\");\n//- sub/a.mnu\nLOAD(n, 1);");
        var findings = Lint.All(fixture.Workspace).Where(finding => finding.Rule.Name is "not-in-project" or "undefined-name");
        Assert.That(findings.Select(finding => $"{finding.Document} {finding.Rule}"), Is.EqualTo(new[] { "demo.mnu not-in-project" }));
    }

    private static string Roots(Workspace workspace, string file) =>
        string.Join(' ', workspace.ProjectsOf(Fixture.PathOf(file)).Select(project => project.Main.Path.Name[..^".mnu".Length]));
}
