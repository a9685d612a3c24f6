using System.Text;

namespace Itex.Cli.Tests;

public sealed class JsonEncodingTests : CommandTest
{
    private const int ShiftJis = 932;
    private const int Big5 = 950;
    private const int Windows1252 = 1252;
    private const string Cause = "not saved as UTF-8";

    [SetUp]
    public void WriteProgram() => Folder.Write(Main, Clean);

    // The second byte of 表 in Shift-JIS, and of 功 in Big5, is a backslash.
    [TestCase(ShiftJis, "{ \"description\": \"表示\", \"steps\": [] }")]
    [TestCase(ShiftJis, "{\n\"description\": \"表\",\n\"steps\": [] }")]
    [TestCase(Big5, "{ \"description\": \"功能\", \"steps\": [] }")]
    [TestCase(ShiftJis, "{ \"steps\": [ { \"expect\": { \"page\": \"画面\" } } ] }")]
    public void A_scenario_that_fails_for_its_encoding_says_so(int codePage, string scenario)
    {
        Write("a.itextest.json", codePage, scenario);
        var result = Itex("test");
        Assert.That(result.ExitCode, Is.Not.Zero);
        Assert.That(result.Stdout + result.Stderr, Does.Contain(Cause).And.Contain("Shift-JIS").And.Not.Contain("escapable"));
    }

    [Test]
    public void A_scenario_in_Windows_1252_runs_and_its_other_mistakes_are_not_put_down_to_that()
    {
        Write("a.itextest.json", Windows1252, "{ \"description\": \"21 °C\",\n\"steps\": [ { \"expect\": { \"page\": \"home\" } } ] }");
        Assert.That(Itex("test").ExitCode, Is.Zero);

        Write("a.itextest.json", Windows1252, "{ \"description\": \"21 °C\",\n\"steps\": [ oops ] }");
        var result = Itex("test");
        Assert.That(result.Stdout + result.Stderr, Does.Contain("not valid JSON").And.Not.Contain(Cause));
    }

    [TestCase("表示")]
    [TestCase("古い")]
    public void A_baseline_names_its_encoding_even_where_it_is_valid_as_misread(string text)
    {
        Write("known.json", ShiftJis, $$"""
            { "version": 1, "findings": [ { "file": "a.mnu", "rule": "syntax", "text": "", "line": "{{text}}", "count": 1 } ] }
            """);
        Assert.That(Lint("--baseline", "known.json").Stderr, Does.Contain(Cause));
    }

    [TestCase("{ \"exclude\": [\"表示\"] }", 1)]
    [TestCase("{ \"exclude\": [\"古い\"] }", 0)]
    public void Settings_name_their_encoding_even_where_they_are_valid_as_misread(string settings, int exitCode)
    {
        Write("itex.json", ShiftJis, settings);
        var result = Lint();
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That(result.Stdout, Does.Contain(Cause));
    }

    private void Write(string file, int codePage, string text) =>
        Folder.Write(file, CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text));
}
