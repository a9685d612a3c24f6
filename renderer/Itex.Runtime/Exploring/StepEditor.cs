using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using Itex.Runtime.Data;
using Itex.Runtime.Modules;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Time;

namespace Itex.Runtime.Exploring;

/// <summary>Changes a number or a text in one step, by a guess at what would bring the two values of a goal together.</summary>
internal sealed partial class StepEditor(Nearness nearness, ProgramSurvey survey, InputChooser chooser, Random random)
{
    private const double LargestNumber = 1e12;

    // What a program may have divided an input by, before it came to the goal.
    private static readonly int[] Scales = [2, 4, 5, 8, 10, 16, 25, 60, 100, 1000];
    private static readonly int[] SecondsInUnits = [1, 60, 3_600, 86_400, 30 * 86_400, 365 * 86_400];

    public bool CanEdit(ScenarioStep step) =>
        step is SendStep or SetStep or WaitStep or HoldStep or ClockStep or DragStep || (step is TapStep && survey.ReadsTouch);

    public ScenarioStep Edit(ScenarioStep step, Machine machine) => step switch
    {
        SendStep when MessageFraming.Unframe(step, machine) is var (port, content) => MessageFraming.Frame(port, EditContent(content)),
        SetStep { Values: [{ Value.Number: { } number } input] } => new SetStep([new(input.Name, EditInput(input.Name, number))]),
        WaitStep wait => new WaitStep(EditTime(wait.Milliseconds)),
        HoldStep hold => new HoldStep(hold.Target, EditTime(hold.Milliseconds)),
        ClockStep clock => new ClockStep(EditDate(clock.Time)),
        DragStep drag => new DragStep(EditPoint(drag.To, machine)),
        TapStep { Target.Key: null } tap => new TapStep(new(null, EditPoint(tap.Target.Point, machine))),
        _ => step,
    };

    [GeneratedRegex(@"-?[0-9]{1,12}(\.[0-9]{1,6})?")]
    private static partial Regex NumberPattern { get; }

    private double Gap => nearness.Right.ToDouble() - nearness.Left.ToDouble();

    private double Edit(double number)
    {
        var (left, right) = (nearness.Left.ToDouble(), nearness.Right.ToDouble());
        var justPast = random.Next(-1, 2);
        var direction = random.OneIn(3) ? -1 : 1;
        var edited = random.Next(10) switch
        {
            < 3 => number + (direction * Gap) + justPast,
            < 4 => number + (direction * Gap * random.Among(Scales)),
            < 5 => number + (direction * Gap / random.Among(Scales)),
            < 7 when left != 0 && right != 0 => (number * right / left) + justPast,
            < 9 => number + (random.Sign() * random.UpTo(1024)),
            _ => chooser.Messages.Value(),
        };
        return double.IsFinite(edited) ? Math.Clamp(edited, -LargestNumber, LargestNumber) : 0;
    }

    private int EditWithin(double number, int most) => (int)Math.Clamp(Math.Round(Edit(number)), 0, most);

    private ScenarioValue EditInput(string name, double number)
    {
        if (survey.Adcs.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return ScenarioValue.Of(EditWithin(number, survey.HighestReading));
        }

        var isPin = name is ['K' or 'k', ..];
        return ScenarioValue.Of(isPin ? random.Next(2) : Math.Round(Math.Clamp(Edit(number), -100_000, 100_000)));
    }

    private int EditTime(int milliseconds)
    {
        var edited = random.Next(4) switch
        {
            0 => milliseconds * (double)random.Next(2, 9),
            1 => milliseconds + ((Math.Abs(Gap) + 1) * random.Among([100, 250, 1_000, 1_000, 60_000])),
            _ => Edit(milliseconds),
        };
        return (int)Math.Clamp(edited, 1, Scenario.MaxMilliseconds);
    }

    private DateTime EditDate(DateTime time)
    {
        var seconds = Math.Round(Math.Clamp(Edit(0), -100, 100)) * random.Among(SecondsInUnits);
        var edited = time.AddSeconds(seconds);
        var isHeld = edited.Year >= DateText.FirstYear && edited.Year <= DateText.LastYear;
        return isHeld && !random.OneIn(4) ? edited : chooser.Date();
    }

    private Point EditPoint(Point point, Machine machine) => random.OneIn(2)
        ? point with { X = EditWithin(point.X, machine.Module.Width - 1) }
        : point with { Y = EditWithin(point.Y, machine.Module.Height - 1) };

    private string EditContent(string content)
    {
        var (found, wanted) = random.OneIn(4) ? (nearness.Right, nearness.Left) : (nearness.Left, nearness.Right);
        var replaced = random.OneIn(3) ? null : Replace(content, found, wanted);
        if (replaced is not null && replaced != content)
        {
            return replaced;
        }

        var numbers = NumberPattern.Matches(content);
        return random.Next(10) switch
        {
            < 6 when numbers.Count > 0 => EditNumber(content, random.Among(numbers)),
            < 7 when content.Length > 0 => EditByte(content),
            < 8 => WithLength(content, EditWithin(content.Length, ExploreLimits.MessageLength)),
            _ => chooser.Messages.Vary(content),
        };
    }

    /// <summary>Null if the content does not hold the value that was found, as text or as a byte.</summary>
    private string? Replace(string content, Value found, Value wanted)
    {
        if (!found.IsNumber || !wanted.IsNumber)
        {
            return ReplaceOne(content, found.ToBuffer(), wanted.ToBuffer());
        }

        var (old, target) = (found.ToDouble(), wanted.ToDouble() + random.Among([0, 0, 1, -1]));
        var matches = NumberPattern.Matches(content).Where(match => ValueOf(match) == old).ToList();
        if (matches.Count > 0)
        {
            return Put(content, random.Among(matches), target);
        }

        var areBytes = old is >= 0 and <= byte.MaxValue && target is >= 0 and <= byte.MaxValue;
        return areBytes ? ReplaceByte(content, (char)old, (char)target) : null;
    }

    // A program that reads past the end of a message finds zeros there.
    private string? ReplaceByte(string content, char old, char target) =>
        old == 0 && random.OneIn(2) ? content + target : ReplaceOne(content, $"{old}", $"{target}");

    private string? ReplaceOne(string content, string old, string target)
    {
        var starts = Enumerable.Range(0, Math.Max(0, content.Length - old.Length + 1))
            .Where(start => content.AsSpan(start).StartsWith(old, StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (starts.Count == 0)
        {
            return null;
        }

        int[] choices = [starts[0], starts[^1], random.Among(starts)];
        var at = random.Among(choices);
        return content[..at] + target + content[(at + old.Length)..];
    }

    private static double ValueOf(Match number) => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);

    private static string Put(string content, Match place, double number) =>
        content[..place.Index] + MessageMaker.Write(number) + content[(place.Index + place.Length)..];

    private static string WithLength(string content, int length) =>
        content.PadRight(length, content is [.., var last] ? last : '1')[..length];

    private string EditNumber(string content, Match number)
    {
        var edited = Edit(ValueOf(number));
        return Put(content, number, random.OneIn(3) ? edited : Math.Round(edited));
    }

    private string EditByte(string content)
    {
        var at = random.Next(content.Length);
        return content[..at] + (char)EditWithin(content[at], byte.MaxValue) + content[(at + 1)..];
    }
}
