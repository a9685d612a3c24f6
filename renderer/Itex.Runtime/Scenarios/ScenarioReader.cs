using System.Drawing;
using System.Globalization;
using System.Text.Json;
using Itex.Language.Configuration;
using Itex.Runtime.Time;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>
/// Reads a scenario strictly: whatever it does not know is a mistake, since a check that is passed over would always pass.
/// </summary>
public sealed class ScenarioReader
{
    private const int MaxProblems = 50;
    private const int MaxArrayDimensions = 4;
    private const int MaxArrayNameLength = 128;

    private static readonly string[] Settings = ["steps", "description", "main", "version", "$schema"];
    private static readonly string[] Checks = ["page", "values", "visible", "sent", "files"];

    private readonly List<JsonProblem> problems = [];

    private ScenarioReader()
    {
    }

    public static ImmutableArray<string> StepNames { get; } =
        ["tap", "press", "hold", "drag", "release", "wait", "send", "set", "clock", "powerCycle", "show", "expect", "screenshot"];

    /// <summary>Gives a scenario or its mistakes, never both. Never throws.</summary>
    public static (Scenario? Scenario, ImmutableArray<JsonProblem> Problems) Read(SourceText text)
    {
        var tree = JsonTree.Parse(text);
        if (tree.Root is not { } root)
        {
            return (null, [tree.Error!]);
        }

        var reader = new ScenarioReader();
        var scenario = reader.ReadScenario(root);
        return reader.problems.Count == 0 ? (scenario, []) : (null, [.. reader.problems.OrderBy(problem => problem.Span.Start)]);
    }

    private Scenario? ReadScenario(JsonItem root)
    {
        if (root.Find("version") is { Integer: not Scenario.FormatVersion } version)
        {
            return Expected<Scenario>(version, "version", $"{Scenario.FormatVersion}, the only format that this release of itex reads");
        }

        Members(root, "scenario", Settings);
        var description = root.Find("description") is { } text ? Text(text, "description", "a text") : null;
        var main = root.Find("main") is { } file ? Text(file, "main", "a file name such as \"TU480A.mnu\"") : null;
        if (root.Find("steps") is not { } steps)
        {
            Report(new(root.Span.Start, 1), "A scenario needs \"steps\", a list such as [ { \"tap\": \"keyUp\" } ].");
            return null;
        }

        return steps.Items.Count == 0
            ? Expected<Scenario>(steps, "steps", "a list of at least one step")
            : new([.. steps.Items.Select(ReadStep).OfType<ScenarioStep>()]) { Description = description, Main = main };
    }

    private ScenarioStep? ReadStep(JsonItem item)
    {
        if (item.Members.FirstOrDefault(member => StepNames.Contains(member.Name)) is not var (name, _, value))
        {
            var first = item.Members.Count > 0 ? item.Members[0] : null;
            var found = first is null ? "This" : $"'{first.Name}'";
            Report(
                first?.NameSpan ?? item.Span,
                $"{found} is not a step. A step is an object with one of: {string.Join(", ", StepNames)}.");
            return null;
        }

        foreach (var extra in Members(item, "step").Where(member => member.Name != name && (name, member.Name) != ("hold", "for")))
        {
            Report(extra.NameSpan, $"'{extra.Name}' does not belong in a '{name}' step. Each step is an object of its own.");
        }

        ScenarioStep step = name switch
        {
            "tap" => new TapStep(Target(value, name)),
            "press" => new PressStep(Target(value, name)),
            "hold" => ReadHold(item, value),
            "drag" => new DragStep(Pair(value) ?? Expected<Point>(value, name, "a point such as [240, 136]")),
            "release" => new ReleaseStep(value.Boolean == true ? null : Text(value, name, "true, or the name of the pressed key")),
            "wait" => new WaitStep(Milliseconds(value, name)),
            "send" => new SendStep(Map(value, name, Bytes)),
            "set" => new SetStep(Values(value, name)),
            "clock" => new ClockStep(Time(value)),
            "powerCycle" => (value.Boolean == true ? null : Expected<PowerCycleStep>(value, name, "true")) ?? new(),
            "show" => new ShowPageStep(Text(value, name, "the name of a page")),
            "expect" => ReadExpect(value),
            _ => new ScreenshotStep(PngName(value)),
        };
        return step with { Span = item.Span };
    }

    private HoldStep ReadHold(JsonItem item, JsonItem target)
    {
        var time = item.Find("for");
        if (time is null)
        {
            Report(item.Span, "'hold' needs a time in milliseconds beside it, such as \"for\": 1500.");
        }

        return new(Target(target, "hold"), time is null ? 0 : Milliseconds(time, "for"));
    }

    private ExpectStep ReadExpect(JsonItem value)
    {
        Members(value, "expect", Checks);
        return new()
        {
            Page = value.Find("page") is { } page ? Text(page, "page", "the name of a page") : null,
            Values = value.Find("values") is { } values ? Values(values, "values") : [],
            Sent = value.Find("sent") is { } sent ? Map(sent, "sent", Bytes) : [],
            Files = value.Find("files") is { } files ? Map(files, "files", Bytes) : [],
            Visible = value.Find("visible") is { } visible
                ? Map(visible, "visible", (flag, name) => flag.Boolean ?? Expected<bool>(flag, name, "true or false"))
                : [],
        };
    }

    private ImmutableArray<Named<ScenarioValue>> Values(JsonItem value, string name) =>
        [.. Members(value, name).SelectMany(member => Elements(member.Name, member.NameSpan, member.Value, 0))];

    /// <summary>A list stands for the elements of an array: <c>name.0</c>, <c>name.1</c> and so on.</summary>
    private IEnumerable<Named<ScenarioValue>> Elements(string name, TextSpan span, JsonItem value, int depth) =>
        value.Items.Count > 0 && depth < MaxArrayDimensions && name.Length <= MaxArrayNameLength
            ? value.Items.SelectMany((item, index) => Elements(FormattableString.Invariant($"{name}.{index}"), item.Span, item, depth + 1))
            : [new(name, value.Number is { } number ? ScenarioValue.Of(number) : new(Text(value, name, "a number or a text")), span)];

    private ImmutableArray<Named<T>> Map<T>(JsonItem value, string name, Func<JsonItem, string, T> read) =>
        [.. Members(value, name).Select(member => new Named<T>(member.Name, read(member.Value, member.Name), member.NameSpan))];

    private TouchTarget Target(JsonItem value, string name) =>
        Pair(value) is { } point ? new(null, point) : new(Text(value, name, "the name of a key, or a point such as [240, 136]"));

    private static Point? Pair(JsonItem value) =>
        value.Items is [{ Integer: >= 0 and { } x }, { Integer: >= 0 and { } y }] ? new(x, y) : null;

    private int Milliseconds(JsonItem value, string name) => value.Integer is >= 0 and <= Scenario.MaxMilliseconds and { } time
        ? time
        : Expected<int>(value, name, $"a whole number of milliseconds, up to the limit of {Scenario.MaxMilliseconds} (a week)");

    private string Bytes(JsonItem value, string name)
    {
        var text = Text(value, name, "a text such as \"OK\\r\"");
        if (text.EnumerateRunes().FirstOrDefault(rune => rune.Value > byte.MaxValue) is { Value: > 0 } wide)
        {
            Report(value.Span, $"'{wide}' is not a byte. Each character of the data is one byte: write the bytes as \\u0000 to \\u00FF.");
        }

        return text;
    }

    private DateTime Time(JsonItem value) =>
        DateTime.TryParseExact(
            value.String?.Replace(' ', 'T'), ClockStep.Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
        && time.Year >= DateText.FirstYear && time.Year <= DateText.LastYear
            ? time
            : Expected<DateTime>(
                value, "clock", $"a time from {DateText.FirstYear} to {DateText.LastYear} such as \"2025-01-31T07:30:00\"");

    private string PngName(JsonItem value) =>
        value.String?.Replace('\\', '/') is [not '/', ..] name
        && name.EndsWith(".png", StringComparison.OrdinalIgnoreCase)
        && !name.Any(character => char.IsControl(character) || character == ':')
            ? name
            : Expected<string>(value, "screenshot", "a relative path to a PNG such as \"main.png\"") ?? "";

    private string Text(JsonItem value, string name, string expected) => value.String ?? Expected<string>(value, name, expected) ?? "";

    private IReadOnlyList<JsonMember> Members(JsonItem value, string name, string[]? allowed = null)
    {
        if (value.Members.Count == 0 && name != "scenario")
        {
            Expected<object>(value, name, "an object with something in it");
        }

        var seen = new HashSet<string>();
        foreach (var member in value.Members)
        {
            if (allowed is not null && !allowed.Contains(member.Name))
            {
                Report(member.NameSpan, $"'{member.Name}' is not part of '{name}', which takes {string.Join(", ", allowed)}.");
            }
            else if (!seen.Add(member.Name))
            {
                Report(member.NameSpan, $"'{member.Name}' is given twice. Keep one of them.");
            }
        }

        return value.Members;
    }

    private T? Expected<T>(JsonItem value, string name, string expected)
    {
        var found = value is { Kind: JsonValueKind.Object or JsonValueKind.Array } ? "" : $", not {value.Description}";
        Report(value.Span, $"'{name}' must be {expected}{found}.");
        return default;
    }

    private void Report(TextSpan span, string message)
    {
        if (problems.Count < MaxProblems)
        {
            problems.Add(new(span, message));
        }
    }
}
