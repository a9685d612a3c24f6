using System.Text.Json;
using Itex.Cli.Tests.Run;

namespace Itex.Cli.Tests;

/// <summary><c>itex explore</c>. Each search ends by its number of runs, so that no test depends on speed.</summary>
public sealed class ExploreCommandTests : CommandTest
{
    private const string Program = """
        STYLE(st,Page){} VAR(n,0,U8); VAR(a,0,U8,8);
        FUNC(fnAdd)
        {
            LOAD(a.n,1);
            CALC(n,n,1,"+");
        }
        FUNC(fnSpare) {}
        PAGE(pg,st){ POSN(50,50); KEY(keyAdd,fnAdd,40,40,TOUCH); }
        SHOW(pg);
        """;

    private const string NoHurry = "3600";

    public ExploreCommandTests() => Folder.Write(Main, Program);

    [Test]
    public void A_fault_comes_with_its_steps_and_nothing_is_written()
    {
        var result = Explore();
        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout, Is.EqualTo("""
            TU480A.mnu:4:5: run-time error: The index 8 is outside 'a', which runs from 0 to 7.
             4 |     LOAD(a.n,1);
               |     ^^^^^^^^^^^^
              in function fnAdd at TU480A.mnu:4
              in key keyAdd at TU480A.mnu:8
              This stop is inferred: the vendor does not say that a module stops here.
              To see it, switch on and then:
                1. Tap keyAdd 9 times.

            TU480A.mnu:7:6: note: The search did not reach the function 'fnSpare'.

            """));
        Assert.That(result.Stderr, Is.EqualTo("Made 100 runs with seed 1, reached 11 of 11 commands, and found 1 fault.\n"));
        Assert.That(Directory.GetFileSystemEntries(Folder.Root), Has.Length.EqualTo(1));
    }

    [Test]
    public void Its_scenario_fails_now_and_passes_after_the_fix()
    {
        Explore("-o", "tests");
        var before = Itex("test");
        Folder.Write(Main, Program.Replace("CALC(n,n,1,\"+\");", "IF(n<7?[CALC(n,n,1,\"+\");]);", StringComparison.Ordinal));
        Assert.That((before.ExitCode, Itex("test").ExitCode, Explore().ExitCode), Is.EqualTo((1, 0, 0)));
        Assert.That(before.Stdout, Does.Contain("tests/TU480A-4.itextest.json").And.Contain("TU480A.mnu:4:5: Step 9"));
    }

    [Test]
    public void It_replaces_no_other_scenario_and_writes_its_own_once()
    {
        const string Own = """{ "steps": [{ "wait": 1 }] }""";
        Folder.Write("tests/TU480A-4.itextest.json", Own);
        Explore("-o", "tests");
        Explore("-o", "tests");
        Assert.That(Text("tests/TU480A-4.itextest.json"), Is.EqualTo(Own));
        Assert.That(
            Directory.GetFiles(Folder.PathOf("tests")).Select(Path.GetFileName),
            Is.EquivalentTo(["TU480A-4.itextest.json", "TU480A-4-2.itextest.json"]));
    }

    [Test]
    public void A_scenario_names_its_main_file_where_there_are_two()
    {
        Folder.Write("TU800A.mnu", Clean);
        Explore(Main, "-o", "tests");
        Assert.That(Itex("test").Stdout, Does.Contain("TU480A.mnu:4:5: Step 9"));
    }

    [Test]
    public void A_stop_at_start_up_is_the_only_message_and_is_a_test_too()
    {
        Folder.Write(Main, Program + "LOAD(n,9); RUN(fnAdd);");
        var result = Explore("-o", "tests");
        Assert.That((result.ExitCode, result.Stderr), Is.EqualTo((1, "")));
        Assert.That(result.Stdout, Does.Contain("stops at start-up").And.Not.Contain("note:"));
        Assert.That(Itex("test").Stdout, Does.Contain("At start-up"));
    }

    [Test]
    public void JSON_is_all_that_stdout_holds_and_the_same_on_one_core()
    {
        string[] arguments = ["explore", "--runs", "200", "--seconds", NoHurry, "--format", "json", "--coverage", "lcov.info"];
        var onOne = (ItexProcess.Run(With("DOTNET_PROCESSOR_COUNT", "1", arguments)).Stdout, Text("lcov.info"));
        var onFour = (ItexProcess.Run(With("DOTNET_PROCESSOR_COUNT", "4", arguments)).Stdout, Text("lcov.info"));
        Assert.That(onFour, Is.EqualTo(onOne));
        Assert.That(Text("lcov.info"), Does.Contain("FNDA:0,fnSpare\nFNF:2\nFNH:1\n"));

        using var json = JsonDocument.Parse(onOne.Stdout);
        var fault = json.RootElement.GetProperty("faults")[0];
        string[] members = ["file", "line", "column", "endColumn", "inferred", "atStartUp", "scenarioName", "scenarioFile"];
        Assert.That(
            string.Join(' ', members.Select(name => fault.GetProperty(name).GetRawText())),
            Is.EqualTo("\"TU480A.mnu\" 4 5 17 true false \"TU480A-4.itextest.json\" null"));
        Assert.That(json.RootElement.GetProperty("notReached")[0].GetProperty("name").GetString(), Is.EqualTo("fnSpare"));
    }

    [Test]
    public void GitHub_gets_one_line_for_a_fault_and_its_steps()
    {
        var lines = Explore("--format", "github").Stdout.TrimEnd().Split('\n');
        Assert.That(lines, Has.Length.EqualTo(2));
        Assert.That(lines[0], Does.StartWith("::error file=TU480A.mnu,line=4,").And.EndWith("%0A  1. Tap keyAdd 9 times."));
        Assert.That(lines[1], Does.StartWith("::notice file=TU480A.mnu,line=7,"));
    }

    [TestCase(false)]
    [TestCase(true, ExcludePlatform = "Win", Reason = "It sends SIGINT.")]
    public void Stopped_early_it_prints_what_it_has_found(bool isByControlC)
    {
        using var run = RunningProgram.Of("explore", Program, "--seconds", NoHurry, "--progress");
        string line;
        do
        {
            line = run.ReadStderrLine();
            Assert.That(line, Does.StartWith("{\"share\":"));
        }
        while (!line.EndsWith("\"faults\":1}", StringComparison.Ordinal));

        if (isByControlC)
        {
            run.PressControlC();
        }
        else
        {
            run.Process.StandardInput.Close();
        }

        var (exitCode, stderr) = run.End();
        Assert.That(exitCode, Is.EqualTo(1));
        Assert.That(stderr, Does.Contain("Stopped after"));
        Assert.That(run.Process.StandardOutput.ReadToEnd(), Does.Contain("Tap keyAdd 9 times."));
    }

    [Test]
    public void It_says_when_the_time_ended_it_before_its_runs() =>
        Assert.That(Itex("explore", "--seconds", "0.2", "--runs", "1000000000").Stderr, Does.Contain("The time was up before run"));

    [TestCase("--seconds 0", "above 0")]
    [TestCase("--seconds NaN", "above 0")]
    [TestCase("--runs 0", "from 1 up")]
    [TestCase("--format sarif", "sarif")]
    [TestCase("-o TU480A.mnu", "is a file")]
    [TestCase("--coverage TU480A.mnu", "such as lcov.info")]
    [TestCase("missing", "does not exist")]
    public void A_wrong_call_gets_a_sentence(string arguments, string message)
    {
        var result = Itex(["explore", .. arguments.Split(' ')]);
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((2, "")));
        Assert.That(result.Stderr, Does.Contain(message));
    }

    private ProcessResult Explore(params string[] arguments) => Itex(["explore", "--runs", "100", "--seconds", NoHurry, .. arguments]);
}
