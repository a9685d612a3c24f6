using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Makes the steps to a fault fewer and plainer. It keeps a change only if the program still stops at the same place.</summary>
internal sealed class StepShortener(TrialSetup setup, string place, IReadOnlyList<ScenarioStep> found)
{
    private const int LongestPartToSlide = 3;

    private static readonly int[] RoundTimes = [3_600_000, 60_000, 1_000, 100, 1];

    private readonly HashSet<string> failed = [];
    private long workLeft = ExploreLimits.WorkToShorten;

    /// <summary>The best so far, also after a cancellation.</summary>
    public ImmutableArray<ScenarioStep> Steps { get; private set; } = [.. found];

    public void Shorten()
    {
        int before;
        do
        {
            before = Steps.Length;
            RemoveParts();
            JoinWaits();
            for (var i = 0; i < Steps.Length; i++)
            {
                MakeTap(i);
            }
        }
        while (Steps.Length < before);

        for (var i = 0; i < Steps.Length; i++)
        {
            ShortenTime(i);
            ShortenMessage(i);
        }

        RemoveParts();
    }

    private void RemoveParts()
    {
        for (var length = Steps.Length / 2; length > LongestPartToSlide; length /= 2)
        {
            RemovePartsOf(length, stride: length);
        }

        // Some steps go only together, such as the two that open a page and close it.
        for (var length = 1; length <= LongestPartToSlide; length++)
        {
            RemovePartsOf(length, stride: 1);
        }
    }

    private void RemovePartsOf(int length, int stride)
    {
        var start = 0;
        while (start + length <= Steps.Length && workLeft > 0)
        {
            if (!Try(Steps.RemoveRange(start, length)))
            {
                start += stride;
            }
        }
    }

    private void JoinWaits()
    {
        for (var i = Steps.Length - 1; i > 0; i--)
        {
            if (i < Steps.Length && Steps[i - 1] is WaitStep first && Steps[i] is WaitStep second)
            {
                var both = Math.Min(first.Milliseconds + second.Milliseconds, Scenario.MaxMilliseconds);
                Try(Steps.RemoveAt(i).SetItem(i - 1, new WaitStep(both)));
            }
        }
    }

    private void MakeTap(int index)
    {
        _ = Steps[index] switch
        {
            HoldStep hold => TryAt(index, new TapStep(hold.Target)) || TryAt(index, new WaitStep(hold.Milliseconds)),
            PressStep press => TryAt(index, new TapStep(press.Target)),
            _ => false,
        };
        if (index < Steps.Length && Steps[index] is TapStep { Target.Key: null } tap
            && Before(index)?.Simulator.KeyAt(tap.Target.Point) is { } key)
        {
            TryAt(index, new TapStep(new(key)));
        }
    }

    // A time is given in the largest unit that needs less than twice the shortest one, so that it reads well.
    private void ShortenTime(int index)
    {
        var step = Steps[index];
        var longest = TimeOf(step);
        var unit = Array.Find(RoundTimes, unit => 10 * unit <= longest || unit == 1);
        var (tooShort, enough) = (0, (longest + unit - 1) / unit);
        var count = Steps.Length;
        while (tooShort + 1 < enough && Steps.Length == count)
        {
            var middle = (tooShort + enough) / 2;
            (tooShort, enough) = TryAt(index, WithTime(step, middle * unit)) ? (tooShort, middle) : (middle, enough);
        }

        if (Steps.Length == count && TimeOf(Steps[index]) is var time && time < longest && time < 10 * unit)
        {
            ShortenTime(index);
        }
        else if (Steps.Length == count && longest % unit != 0 && TimeOf(Steps[index]) == longest)
        {
            TryAt(index, WithTime(step, Math.Min(enough * unit, Scenario.MaxMilliseconds)));
        }
    }

    private static int TimeOf(ScenarioStep step) => step switch
    {
        WaitStep wait => wait.Milliseconds,
        HoldStep hold => hold.Milliseconds,
        _ => 0,
    };

    private static ScenarioStep WithTime(ScenarioStep step, int milliseconds) =>
        step is HoldStep hold ? new HoldStep(hold.Target, milliseconds) : new WaitStep(milliseconds);

    private void ShortenMessage(int index)
    {
        if (index >= Steps.Length || Steps[index] is not SendStep || Before(index) is not { } trial
            || MessageFraming.Unframe(Steps[index], trial.Machine) is not var (port, content))
        {
            return;
        }

        for (var length = Math.Max(1, content.Length / 2); length > 0; length /= 2)
        {
            for (var start = content.Length - length; start >= 0; start -= length)
            {
                var shorter = content.Remove(start, length);
                content = TryAt(index, MessageFraming.Frame(port, shorter)) ? shorter : content;
            }
        }
    }

    private Trial? Before(int index) => workLeft > 0 ? Play(Steps[..index]) : null;

    private bool TryAt(int index, ScenarioStep step) => index < Steps.Length && Try(Steps.SetItem(index, step));

    private bool Try(ImmutableArray<ScenarioStep> candidate)
    {
        if (workLeft <= 0)
        {
            return false;
        }

        // Removing any one of a hundred equal taps gives the same steps.
        workLeft -= candidate.Length;
        var written = string.Concat(candidate.Select(ScenarioWriter.Write));
        if (failed.Contains(written))
        {
            return false;
        }

        var trial = Play(candidate);
        if (trial.Stop?.Place != place)
        {
            failed.Add(written);
            return false;
        }

        Steps = [.. trial.Steps];
        return true;
    }

    private Trial Play(ImmutableArray<ScenarioStep> steps)
    {
        var trial = new Trial(setup);
        trial.PlayAll(steps.AsSpan());
        workLeft -= trial.Work;
        return trial;
    }
}
