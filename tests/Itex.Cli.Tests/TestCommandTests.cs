using System.Xml.Linq;

namespace Itex.Cli.Tests;

public sealed class TestCommandTests
{
    private TempFolder folder = null!;

    [SetUp]
    public void MakeProject()
    {
        folder = new();
        folder.Write("TU480A.mnu", "VAR(n,1,U8); STYLE(s,Page){} PAGE(p,s){} SHOW(p);");
        folder.Write("tests/good.itextest.json", """{ "steps": [{ "expect": { "values": { "n": 1 } } }] }""");
    }

    [TearDown]
    public void DeleteProject() => folder.Dispose();

    [TestCase(".")]
    [TestCase("tests")]
    [TestCase("TU480A.mnu")]
    [TestCase("tests/good.itextest.json")]
    public void Any_path_of_a_project_finds_its_scenarios(string path)
    {
        var result = Test(path);
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, "pass  tests/good.itextest.json\n")));
        Assert.That(result.Stderr, Is.EqualTo("Ran 1 scenario: 1 passed, 0 failed.\n"));
    }

    [Test]
    public void A_failure_names_its_place_step_and_values_in_the_output_and_the_report()
    {
        folder.Write("tests/bad.itextest.json", "{ \"steps\": [\n{ \"expect\": { \"values\": { \"n\": 2, \"<\\u0001&\": 0 } } }] }");
        var result = Test("--junit", "out/report.xml");
        const string Failure = "tests/bad.itextest.json:2:27: Step 1 (expect): 'n': expected 2, actual 1.";
        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(
            result.Stdout,
            Does.StartWith($"FAIL  tests/bad.itextest.json\n      {Failure}\n").And.EndWith("pass  tests/good.itextest.json\n"));

        var report = XDocument.Load(folder.PathOf("out/report.xml")).Root!;
        Assert.That(((int?)report.Attribute("tests"), (int?)report.Attribute("failures")), Is.EqualTo((2, 1)));
        Assert.That(report.Descendants("testcase").Select(test => (string?)test.Attribute("name")), Is.EqualTo(new[] { "bad", "good" }));
        Assert.That(report.Descendants("failure").Single().Value, Does.StartWith(Failure).And.Contain("'<\uFFFD&'"));
    }

    [Test]
    public void Update_accepts_a_screenshot()
    {
        folder.Write("tests/good.itextest.json", """{ "steps": [{ "screenshot": "p.png" }] }""");
        Assert.That(Test().ExitCode, Is.EqualTo(1));
        Assert.That(Test("--update").Stdout, Does.Contain("updated tests/p.png"));
        Assert.That(Test().ExitCode, Is.Zero);
    }

    [Test]
    public void No_scenario_is_not_a_pass()
    {
        File.Delete(folder.PathOf("tests/good.itextest.json"));
        var result = Test();
        Assert.That((result.ExitCode, result.Stderr), Is.EqualTo((2, "itex: There is no scenario (*.itextest.json) for '.'.\n")));
    }

    [Test]
    public void The_report_never_replaces_a_scenario()
    {
        Assert.That(Test("--junit", "tests/good.itextest.json").ExitCode, Is.EqualTo(2));
        Assert.That(Test().ExitCode, Is.Zero);
    }

    private ProcessResult Test(params string[] arguments) => ItexProcess.Run(folder.Root, ["test", .. arguments]);
}
