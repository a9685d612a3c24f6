using System.Globalization;
using Itex.Language.Text;
using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Says steps in plain words, as one would tell them to someone who has the module on the desk.</summary>
internal static class StepWording
{
    private const int LongestCycle = 6;

    private static readonly (int Milliseconds, string Name)[] Units = [(3_600_000, "hour"), (60_000, "minute"), (1_000, "second")];

    /// <summary>Steps that repeat are said once.</summary>
    public static ImmutableArray<string> Of(ImmutableArray<ScenarioStep> steps)
    {
        var clauses = steps.Select(ClauseOf).ToArray();
        var sentences = ImmutableArray.CreateBuilder<string>();
        var start = 0;
        while (start < clauses.Length)
        {
            var (length, times) = CycleAt(clauses.AsSpan(start));
            var cycle = string.Join(", then ", clauses.AsSpan(start, length));
            var sentence = (length, times) switch
            {
                (_, 1) => cycle,
                (1, _) when steps[start] is TapStep => $"{cycle} {times} times",
                _ => $"{times} times: {cycle}",
            };
            sentences.Add($"{char.ToUpperInvariant(sentence[0])}{sentence[1..]}.");
            start += length * times;
        }

        return sentences.ToImmutable();
    }

    // Of the cycles that begin here and come at least twice, the one that covers the most steps.
    private static (int Length, int Times) CycleAt(ReadOnlySpan<string> clauses)
    {
        var best = (Length: 1, Times: 1);
        for (var length = 1; length <= Math.Min(LongestCycle, clauses.Length); length++)
        {
            var times = 1;
            while (clauses[(times * length)..].StartsWith(clauses[..length]))
            {
                times++;
            }

            if (times > 1 && length * times > best.Length * best.Times)
            {
                best = (length, times);
            }
        }

        return best;
    }

    private static string ClauseOf(ScenarioStep step) => step switch
    {
        TapStep tap => $"tap {NameOf(tap.Target)}",
        HoldStep hold => $"hold {NameOf(hold.Target)} for {Duration(hold.Milliseconds)}",
        PressStep press => $"press {NameOf(press.Target)} and keep it down",
        DragStep drag => $"move the finger to {drag.To.X}, {drag.To.Y}",
        ReleaseStep => "let go",
        WaitStep wait => $"wait {Duration(wait.Milliseconds)}",
        SendStep send => $"send {string.Join(" and ", send.Ports.Select(port => $"{ScenarioWriter.Quote(port.Value)} to {port.Name}"))}",
        SetStep set => $"set {string.Join(" and ", set.Values.Select(input => $"{input.Name} to {input.Value.Text}"))}",
        ClockStep clock => $"set the clock to {clock.Time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)}",
        PowerCycleStep => "switch the power off and on",
        _ => throw new ArgumentException($"{step.GetType().Name} is no input.", nameof(step)),
    };

    private static string NameOf(TouchTarget target) => target.Key ?? $"the screen at {target.Point.X}, {target.Point.Y}";

    private static string Duration(int milliseconds)
    {
        foreach (var unit in Units)
        {
            if (milliseconds > 0 && milliseconds % unit.Milliseconds == 0)
            {
                return Wording.Count(milliseconds / unit.Milliseconds, unit.Name);
            }
        }

        return milliseconds < 1_000 ? $"{milliseconds} ms" : FormattableString.Invariant($"{milliseconds / 1_000.0} seconds");
    }
}
