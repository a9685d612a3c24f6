using Itex.Editor.Completion;
using Itex.Editor.Scenarios;
using Itex.Editor.Tests.Completion;
using Itex.Language.Files;
using Itex.Language.Projects;

namespace Itex.Editor.Tests.Scenarios;

public sealed class ScenarioFileTests
{
    [TestCase("""{ "tap": "$0" }""", "ok")]
    [TestCase("""{ "wait": 1 }, { "for": 5, "hold": "o$0""", "ok")]
    [TestCase("""{ "expect": { "page": "$0" } }""", "home")]
    [TestCase("""{ "expect": { "visible": { "$0" } } }""", "home title frame ok")]
    [TestCase("""{ "set": { "count": 1, "$0" } }""", "count script grid title")]
    [TestCase("{ \"expect\": { \"values\": { // é\n \"grid\": [1],\n $0", "count script grid title")]
    [TestCase("""{ "set": { "script": "$0" } }""", "")]
    [TestCase("""{ "set": { "tap": "$0" } }""", "")]
    [TestCase("""{ "set": { "grid.$0": 1 } }""", "")]
    [TestCase("""{ "tap": "ok"$0 }""", "")]
    [TestCase("""{ "screenshot": "$0" }""", "")]
    [TestCase("""{ "tap" "$0" }""", "")]
    public void Completion_offers_the_names_that_the_step_takes(string steps, string names) => Assert.That(
        string.Join(' ', Complete(steps).Where(item => item.Kind != SuggestionKind.BuiltIn).Select(item => item.Label)),
        Is.EqualTo(names));

    [Test]
    public void Completion_offers_ports_and_inputs_and_adds_missing_quotes()
    {
        Assert.That(Complete("""{ "send": { "$0" } }""").Select(item => item.Label), Does.Contain("RS2").And.Not.Contain("ADC1"));
        Assert.That(Complete("""{ "set": { $0 } }""").Select(item => item.Text), Does.Contain("\"ADC1\"").And.Not.Contain("\"RS2\""));
    }

    [TestCase("""{ "set": { "cuont": 1 } }""", "cuont: The program does not define 'cuont'. Did you mean 'count'?")]
    [TestCase("""{ "expect": { "page": "title" } }""", "title: 'title' is a text, not a page.")]
    [TestCase("""{ "expect": { "values": { "nothing.1": 2 } } }""", "nothing: The program does not define 'nothing'.")]
    [TestCase("""{ "send": { "COM1234": "x" } }""", "COM1234: 'COM1234' is not a port.")]
    public void A_wrong_name_is_reported(string steps, string expected) => Assert.That(Problems(steps), Is.EqualTo(new[] { expected }));

    [TestCase("""{ "set": { "ADC1": 1, "K03": 1, "grid.1.2": 3, "SYSTEM.bled": 5, "stText.col": 0, "title": "x" } }""", "")]
    [TestCase("""{ "send": { "rs2": "x" } }, { "tap": [1, 2] }, { "release": true }, { "expect": { "files": { "a.txt": "" } } }""", "")]
    [TestCase("""{ "tap": "later" }""", "SETUP(RS2) { rxi = C; }")]
    [TestCase("""{ "tap": "later" }""", "INC(script);")]
    public void A_name_that_may_be_right_is_not(string steps, string more) => Assert.That(Problems(steps, more), Is.Empty);

    [TestCase("TU480A.mnu", 1)]
    [TestCase("TU800A.mnu", 0)]
    public void The_main_file_says_which_program_counts(string main, int problems)
    {
        var fixture = Fixture.Parse($$"""
            WAIT(1);
            //- TU800A.mnu
            VAR(wide, 0, U8);
            //- a.itextest.json
            {$0 "main": "{{main}}", "steps": [{ "set": { "wide": 1 } }] }
            """);
        Assert.That(Open(fixture).Check(), Has.Count.EqualTo(problems));
    }

    [Test]
    public void The_scenarios_of_the_examples_have_no_problems()
    {
        var workspace = new Workspace(DiskFileStore.Instance);
        var files = workspace.FilesUnder(FilePath.From(Repository.PathOf("examples")), ".itextest.json").ToList();
        Assert.That(files, Is.Not.Empty);
        Assert.That(files.SelectMany(file => ScenarioFile.In(workspace, file)!.Check()), Is.Empty);
    }

    [Test]
    public void A_name_leads_to_its_definition()
    {
        var fixture = With("""{ "set": { "gr$0id.1.2": 3 } }""");
        var found = Open(fixture).DefinitionsAt(fixture.Cursor).Single();
        var source = fixture.Workspace.Files.DocumentOf(found.File).Text;
        Assert.That((found.File.Name, source.ToString(source.Lines.GetTextSpan(found.Lines))), Is.EqualTo((Fixture.MainFile, "grid")));
    }

    private static Fixture With(string steps, string more = "") =>
        Fixture.Parse($"{Completions.Program}{more}\n//- tests/a.itextest.json\n{{ \"steps\": [{steps}] }}");

    private static ScenarioFile Open(Fixture fixture) => ScenarioFile.In(fixture.Workspace, fixture.File)!;

    private static List<Suggestion> Complete(string steps)
    {
        var fixture = With(steps);
        return [.. Open(fixture).Complete(fixture.Cursor).Items];
    }

    private static List<string> Problems(string steps, string more = "")
    {
        var scenario = Open(With("$0" + steps, more));
        return [.. scenario.Check().Select(problem => $"{scenario.Text.ToString(problem.Span)}: {problem.Message}")];
    }
}
