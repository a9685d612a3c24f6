using System.Drawing;
using System.Globalization;
using System.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>Writes a scenario as people write one: a step to a line.</summary>
public static class ScenarioWriter
{
    public static string Write(Scenario scenario)
    {
        var description = scenario.Description is { } text ? $"  \"description\": {Quote(text)},\n" : "";
        var main = scenario.Main is { } file ? $"  \"main\": {Quote(file)},\n" : "";
        var steps = string.Join(',', scenario.Steps.Select(step => $"\n    {Write(step)}"));
        return $"{{\n  \"version\": {Number(Scenario.FormatVersion)},\n{description}{main}  \"steps\": [{steps}\n  ]\n}}\n";
    }

    public static string Write(ScenarioStep step) => Object(step switch
    {
        TapStep tap => [("tap", Target(tap.Target))],
        PressStep press => [("press", Target(press.Target))],
        HoldStep hold => [("hold", Target(hold.Target)), ("for", Number(hold.Milliseconds))],
        DragStep drag => [("drag", Pair(drag.To))],
        ReleaseStep release => [("release", release.Key is { } key ? Quote(key) : "true")],
        WaitStep wait => [("wait", Number(wait.Milliseconds))],
        SendStep send => [("send", Map(send.Ports, Quote))],
        SetStep set => [("set", Map(set.Values, Write))],
        ClockStep clock => [("clock", Quote(clock.Time.ToString(ClockStep.Format, CultureInfo.InvariantCulture)))],
        PowerCycleStep => [("powerCycle", "true")],
        ShowPageStep show => [("show", Quote(show.Page))],
        ExpectStep expect => [("expect", Object(Checks(expect)))],
        ScreenshotStep screenshot => [("screenshot", Quote(screenshot.File))],
        _ => throw new ArgumentException($"{step.GetType().Name} has no written form.", nameof(step)),
    });

    public static string Write(ScenarioValue value) => value.Number is null ? Quote(value.Text) : value.Text;

    /// <summary>A JSON string. Only what cannot be seen is escaped, so that a degree sign stays one.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '"' or '\\' => $"\\{rune}",
                '\r' => "\\r",
                '\n' => "\\n",
                '\t' => "\\t",
                < ' ' or (>= 0x7F and <= 0xA0) or 0xAD or 0x2028 or 0x2029 => $"\\u{rune.Value:X4}",
                _ => rune.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }

    private static IEnumerable<(string, string)> Checks(ExpectStep expect)
    {
        if (expect.Page is { } page)
        {
            yield return ("page", Quote(page));
        }

        if (!expect.Values.IsEmpty)
        {
            yield return ("values", Map(expect.Values, Write));
        }

        if (!expect.Visible.IsEmpty)
        {
            yield return ("visible", Map(expect.Visible, visible => visible ? "true" : "false"));
        }

        if (!expect.Sent.IsEmpty)
        {
            yield return ("sent", Map(expect.Sent, Quote));
        }

        if (!expect.Files.IsEmpty)
        {
            yield return ("files", Map(expect.Files, Quote));
        }
    }

    private static string Object(IEnumerable<(string Name, string Json)> members) =>
        $"{{ {string.Join(", ", members.Select(member => $"{Quote(member.Name)}: {member.Json}"))} }}";

    private static string Map<T>(ImmutableArray<Named<T>> entries, Func<T, string> write) =>
        Object(entries.Select(entry => (entry.Name, write(entry.Value))));

    private static string Target(TouchTarget target) => target.Key is { } key ? Quote(key) : Pair(target.Point);

    private static string Pair(Point point) => $"[{Number(point.X)}, {Number(point.Y)}]";

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);
}
