using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Runtime.Scenarios;

namespace Itex.Cli.Test;

/// <summary>A suite for each folder, and a test case for each scenario.</summary>
internal static class JUnitReport
{
    public static void Write(FilePath file, IReadOnlyList<ScenarioResult> results)
    {
        var suites = results
            .GroupBy(result => Inputs.Display(result.File.Parent!))
            .Select(suite => new XElement(
                "testsuite",
                Attribute("name", suite.Key),
                Totals([.. suite]),
                suite.Select(result => Case(result, suite.Key))));
        var root = new XElement("testsuites", Attribute("name", "itex test"), Totals(results), suites);
        OutputFile.Write(file, Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n"));
    }

    private static XElement Case(ScenarioResult result, string suite) => new(
        "testcase",
        Attribute("name", Scenario.NameOf(result.File)),
        Attribute("classname", suite),
        Attribute("file", Inputs.Display(result.File)),
        Time(result.Duration.TotalSeconds),
        result.Failures is [var first, ..]
            ? new XElement(
                "failure",
                Attribute("message", first.Message),
                Legal(string.Join('\n', result.Failures.Select(TestCommand.Describe))))
            : null);

    private static XAttribute[] Totals(IReadOnlyList<ScenarioResult> results) =>
    [
        new("tests", results.Count),
        new("failures", results.Count(result => !result.Passed)),
        new("errors", 0),
        Time(results.Sum(result => result.Duration.TotalSeconds)),
    ];

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("F3", CultureInfo.InvariantCulture));

    private static XAttribute Attribute(string name, string value) => new(name, Legal(value));

    /// <summary>XML cannot hold most control codes, even escaped.</summary>
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
