using System.Globalization;
using System.Text;
using Itex.Language.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Ports;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

/// <summary>Checks <c>expect</c> steps. It listens to the ports from when it is made.</summary>
internal sealed class Expectations
{
    private static readonly TextFormat Unlimited = new(new(TextFont.DefaultHeight), int.MaxValue, int.MaxValue);

    private readonly Simulator simulator;
    private readonly Dictionary<string, StringBuilder> sent = [];

    public Expectations(Simulator simulator)
    {
        this.simulator = simulator;
        simulator.Traffic += Keep;
    }

    /// <summary>Every check of the step that does not hold.</summary>
    public IEnumerable<Mismatch> Check(ExpectStep step)
    {
        IEnumerable<Mismatch?> outcomes =
        [
            step.Page is { } page ? Guarded(default, () => CheckPage(page)) : null,
            .. step.Values.Select(value => Guarded(value.Span, () => CheckValue(value))),
            .. step.Visible.Select(visible => Guarded(visible.Span, () => CheckVisible(visible))),
            .. step.Sent.Select(port => Guarded(port.Span, () => CheckSent(port))),
            .. step.Files.Select(file => Guarded(file.Span, () => CheckFile(file))),
        ];
        return outcomes.OfType<Mismatch>();
    }

    /// <summary>Forgets the bytes that a check took in an earlier run of the same timeline. They are the ones that it expects.</summary>
    public void PassOver(ExpectStep step)
    {
        foreach (var (port, bytes, _) in step.Sent)
        {
            if (sent.TryGetValue(Simulator.PortName(port), out var log))
            {
                log.Remove(0, Math.Min(bytes.Length, log.Length));
            }
        }
    }

    private static Mismatch? Guarded(TextSpan span, Func<Mismatch?> check)
    {
        try
        {
            return check() is { } mismatch ? mismatch with { Span = span } : null;
        }
        catch (SimulatorException unknown)
        {
            return new(unknown.Message, span);
        }
    }

    private static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private void Keep(PortTraffic traffic)
    {
        if (!traffic.IsSent)
        {
            return;
        }

        // No scenario file is long enough to expect this much, so dropping the rest cannot make a check pass.
        var log = sent.TryGetValue(traffic.Port, out var known) ? known : sent[traffic.Port] = new();
        if (log.Length <= Language.Limits.SourceFileBytes)
        {
            log.Append(Encoding.Latin1.GetString(traffic.Bytes));
        }
    }

    private Mismatch? CheckPage(string page)
    {
        if (simulator.CurrentPage == page)
        {
            return null;
        }

        // This refuses a name that is no page, and suggests one that is.
        simulator.StillOf(page);
        return Mismatch.Of(
            "The page", ScenarioWriter.Quote(page), simulator.CurrentPage is { } shown ? ScenarioWriter.Quote(shown) : "none");
    }

    private Mismatch? CheckValue(Named<ScenarioValue> check)
    {
        var (name, expected, _) = check;
        var value = simulator.Read(name);
        if (value.Kind == ValueKind.Array)
        {
            return new(
                $"{Wording.Quote(name)} is an array. Give a list of its values, or name an element such as {Wording.Quote(name + ".0")}.");
        }

        // A float also matches as it prints, so that 0.1 + 0.2 is 0.3.
        var text = value.ToString();
        if (expected.Number is { } number
            ? NumberIn(text) == number || (value.IsNumber && value.ToDouble() == number)
            : expected.Text == text)
        {
            return null;
        }

        // A text component also matches as a reader sees it: masked, and without its cursor.
        if (!value.IsNumber && !name.Contains('.') && simulator.Variables.All(variable => variable.Name != name))
        {
            text = TextLayout.Of(text, Unlimited, new FixedPitchMetrics(_ => null)).Shown;
            if (expected.Text == text)
            {
                return null;
            }
        }

        var actual = value.IsNumber && expected.Number is not null ? text : ScenarioWriter.Quote(text);
        return Mismatch.Of(Wording.Quote(name), ScenarioWriter.Write(expected), actual);
    }

    private Mismatch? CheckVisible(Named<bool> check) => simulator.IsVisible(check.Name) == check.Value
        ? null
        : Mismatch.Of(Wording.Quote(check.Name), check.Value ? "visible" : "not visible", check.Value ? "not visible" : "visible");

    private Mismatch? CheckFile(Named<string> check)
    {
        var actual = simulator.ReadFile(check.Name) is { } content ? Encoding.Latin1.GetString(content) : null;
        if (actual == check.Value)
        {
            return null;
        }

        var found = actual is null ? "no such file" : ScenarioWriter.Quote(actual);
        return Mismatch.Of($"The file {Wording.Quote(check.Name)}", ScenarioWriter.Quote(check.Value), found);
    }

    private Mismatch? CheckSent(Named<string> check)
    {
        var port = Simulator.PortName(check.Name);
        var actual = sent.Remove(port, out var log) ? log.ToString() : "";
        return actual == check.Value
            ? null
            : Mismatch.Of($"Sent on {port}", ScenarioWriter.Quote(check.Value), ScenarioWriter.Quote(actual));
    }
}
