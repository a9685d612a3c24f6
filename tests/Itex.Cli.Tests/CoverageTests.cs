namespace Itex.Cli.Tests;

/// <summary><c>itex test --coverage</c>. Each expected count is worked out by hand from the program.</summary>
public sealed class CoverageTests
{
    private const string Program = """
        STYLE(st,Page){} VAR(n,0,U8);
        FUNC(fnTap)
        {
            CALC(n,n,1,"+");
            IF(n>2?[LOAD(n,0);]); IF(n=9?fnNever:[WAIT(0);]);
        }
        FUNC(fnNever)
        {
            IF(n=1?[SHOW(pgB);]);
        }
        PAGE(pgA,st){ POSN(50,50); KEY(k,fnTap,40,40,TOUCH); }
        PAGE(pgB,st){}
        SHOW(pgA);
        """;

    private const string Tap = """{ "tap": "k" }""";

    private TempFolder folder = null!;

    [SetUp]
    public void MakeFolder() => folder = new();

    [TearDown]
    public void DeleteFolder() => folder.Dispose();

    [Test]
    public void The_file_and_the_summary_add_up_all_scenarios()
    {
        folder.Write("TU480A.mnu", Program);
        WriteScenario("one", Tap);
        WriteScenario("three", Tap, Tap, Tap);
        var result = Test();
        Assert.That(result.ExitCode, Is.Zero, result.Stdout + result.Stderr);
        Assert.That(
            string.Join(' ', Lcov()),
            Is.EqualTo(
                "TN: SF:TU480A.mnu FN:2,fnTap FN:7,fnNever FNDA:4,fnTap FNDA:0,fnNever FNF:2 FNH:1 "
                + "BRDA:5,0,0,1 BRDA:5,0,1,3 BRDA:5,1,0,0 BRDA:5,1,1,4 BRDA:9,0,0,- BRDA:9,0,1,- BRF:6 BRH:3 "
                + "DA:1,2 DA:2,4 DA:4,4 DA:5,4 DA:7,0 DA:9,0 DA:11,2 DA:12,2 DA:13,2 LF:9 LH:7 end_of_record"));
        Assert.That(result.Stdout, Is.EqualTo("""
            pass  one.itextest.json
            pass  three.itextest.json
            File           Commands   Functions   Branches      Pages
            TU480A.mnu   14/16  87%    1/2  50%   3/6  50%   1/2  50%
            All files    14/16  87%    1/2  50%   3/6  50%   1/2  50%
            TU480A.mnu:12:1: The page 'pgB' was never shown.

            """));
    }

    [Test]
    public void A_scenario_that_fails_counts_as_far_as_it_got()
    {
        folder.Write("TU480A.mnu", "VAR(n,0,U8);\r\nCALC(n,1,n,\"/\");\r\nLOAD(n,1);");
        WriteScenario("stops");
        Assert.That(Test().ExitCode, Is.EqualTo(1));
        Assert.That(Lcov("DA:"), Is.EqualTo(new[] { "DA:1,1", "DA:2,1", "DA:3,0" }));
    }

    [Test]
    public void A_file_that_two_projects_share_is_given_once_and_an_excluded_one_is_left_out()
    {
        folder.Write("itex.json", """{ "exclude": ["vendor.mnu"] }""");
        folder.Write("TU480A.mnu", """INC("SDHC/shared.mnu","SDHC/vendor.mnu"); RUN(fnA);""");
        folder.Write("TU800A.mnu", """INC("SDHC/shared.mnu"); RUN(fnA,fnA);""");
        folder.Write("shared.mnu", "FUNC(fnA){}");
        folder.Write("vendor.mnu", "FUNC(fnB){}");
        folder.Write("small.itextest.json", """{ "main": "TU480A.mnu", "steps": [{ "wait": 1 }] }""");
        folder.Write("large.itextest.json", """{ "main": "TU800A.mnu", "steps": [{ "wait": 1 }] }""");
        Assert.That(Test().ExitCode, Is.Zero);
        Assert.That(Lcov("SF:"), Is.EqualTo(new[] { "SF:TU480A.mnu", "SF:TU800A.mnu", "SF:shared.mnu" }));
        Assert.That(Lcov("FNDA:"), Is.EqualTo(new[] { "FNDA:3,fnA" }));
    }

    [Test]
    public void A_function_that_is_defined_again_has_a_name_of_its_own()
    {
        folder.Write("TU480A.mnu", "FUNC(fnA){} RUN(fnA);\nFUNC(fnA){} RUN(fnA,fnA);");
        WriteScenario("start");
        Test();
        Assert.That(Lcov("FNDA:"), Is.EqualTo(new[] { "FNDA:1,fnA", "FNDA:2,fnA#2" }));
    }

    [Test]
    public void Broken_commands_give_a_whole_file()
    {
        folder.Write("TU480A.mnu", "FUNC(){}\nFUNC(\"a,b\"){}\nIF();\nPAGE(");
        WriteScenario("start");
        Assert.That(Test().ExitCode, Is.EqualTo(1));
        Assert.That(Lcov("FN:"), Is.EqualTo(new[] { "FN:1,_", "FN:2,_a_b_" }));
    }

    [TestCase("--coverage", "start.itextest.json")]
    [TestCase("--coverage", "TU480A.mnu")]
    [TestCase("--coverage", "back.png")]
    [TestCase("--coverage", ".")]
    [TestCase("--coverage", "report", "--junit", "report")]
    public void The_report_replaces_no_file_of_the_project_and_no_other_report(params string[] arguments)
    {
        folder.Write("TU480A.mnu", Program);
        WriteScenario("start");
        var result = ItexProcess.Run(folder.Root, ["test", .. arguments]);
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain("--coverage"));
    }

    private void WriteScenario(string name, params string[] steps) =>
        folder.Write($"{name}.itextest.json", $$"""{ "steps": [{{string.Join(',', steps.DefaultIfEmpty("""{ "wait": 1 }"""))}}] }""");

    private ProcessResult Test() => ItexProcess.Run(folder.Root, "test", "--coverage", "out/lcov.info");

    private List<string> Lcov(string start = "") =>
        [.. File.ReadLines(folder.PathOf("out/lcov.info")).Where(line => line.StartsWith(start, StringComparison.Ordinal))];
}
