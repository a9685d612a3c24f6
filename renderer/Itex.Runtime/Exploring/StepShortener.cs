using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Makes the steps to a fault fewer and plainer. It keeps a change only if the program still stops at the same place.</summary>
internal sealed class StepShortener(TrialSetup setup, string place, IReadOnlyList<ScenarioStep> found)
{
    private const int LongestPartToSlide = 3;

    // Even steps that take long to play, such as minutes on a page with a busy loop, get so many.
    private const int FewestTries = 30;

    // Longer than the delay and the period of most keys that repeat.
    private const int HoldForOneTap = 1_000;

    private static readonly int[] RoundTimes = [3_600_000, 60_000, 1_000, 100, 1];

    private readonly HashSet<string> failed = [];
    private long workLeft = ExploreLimits.WorkToShorten;

    /// <summary>The best so far, also after a cancellation.</summary>
    public ImmutableArray<ScenarioStep> Steps { get; private set; } = [.. found];

    public void MakeFewer()
    {
        GiveAllTimeToLastWait();
        int before;
        do
        {
            before = Steps.Length;
            JoinAll();
            RemoveParts();
            ForEachStep(MakeTap);
            ForEachStep(MakeLikeEarlierMessage);
        }
        while (Steps.Length < before);
    }

    /// <summary>Shortens times and messages.</summary>
    public void MakeSmaller()
    {
        Steps = [.. Play(Steps).Steps];
        ForEachStep(ShortenTime);
        ForEachStep(ShortenMessage);
        RemoveParts();
    }

    private static int TimeOf(ScenarioStep step) => step switch
    {
        WaitStep wait => wait.Milliseconds,
        HoldStep hold => hold.Milliseconds,
        _ => 0,
    };

    private static TouchTarget? TargetOf(ScenarioStep step) => step switch
    {
        TapStep tap => tap.Target,
        HoldStep hold => hold.Target,
        _ => null,
    };

    private static ScenarioStep WithTime(ScenarioStep step, long milliseconds)
    {
        var time = (int)Math.Min(milliseconds, Scenario.MaxMilliseconds);
        return TargetOf(step) is { } target ? new HoldStep(target, time) : new WaitStep(time);
    }

    private static bool CanJoin(ScenarioStep first, ScenarioStep second) =>
        first is WaitStep ? second is WaitStep : TargetOf(first) is { } target && target == TargetOf(second);

    // The steps may become fewer on the way.
    private void ForEachStep(Action<int> change)
    {
        for (var i = 0; i < Steps.Length && workLeft > 0; i++)
        {
            change(i);
        }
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

    // Then the steps that only let time pass can go.
    private void GiveAllTimeToLastWait()
    {
        var total = Steps.Sum(step => (long)TimeOf(step));
        if (Steps.Index().LastOrDefault(step => step.Item is WaitStep) is (var index, WaitStep wait) && wait.Milliseconds < total)
        {
            TryAt(index, WithTime(wait, total));
        }
    }

    // Waits in a row become one wait, and the uses of one key become one hold.
    private void JoinAll()
    {
        var start = 0;
        while (start < Steps.Length)
        {
            var first = Steps[start];
            var row = Steps.Skip(start).TakeWhile(step => CanJoin(first, step)).ToList();
            var time = row.Sum(step => (long)TimeOf(step) + (step is WaitStep ? 0 : HoldForOneTap));
            var isJoined = row.Count > 1 && Try(Steps.RemoveRange(start + 1, row.Count - 1).SetItem(start, WithTime(first, time)));
            start += isJoined ? 1 : Math.Max(1, row.Count);
        }
    }

    private void MakeTap(int index)
    {
        switch (Steps[index])
        {
            case HoldStep hold when !TryAt(index, new TapStep(hold.Target)):
                TryAt(index, new WaitStep(hold.Milliseconds));
                break;
            case PressStep press:
                TryAt(index, new TapStep(press.Target));
                break;
        }

        if (Steps.ElementAtOrDefault(index) is { } step && TargetOf(step) is { Key: null } target
            && Play(Steps[..index]).Simulator.KeyAt(target.Point) is { } key)
        {
            TryAt(index, step is HoldStep held ? new HoldStep(new(key), held.Milliseconds) : new TapStep(new(key)));
        }
    }

    // Equal steps can be said once, and made shorter together.
    private void MakeLikeEarlierMessage(int index)
    {
        if (Steps[index] is SendStep message && IsFirstOfItsKind(index))
        {
            var earlier = Steps.Take(index).OfType<SendStep>().DistinctBy(ScenarioWriter.Write).Take(LongestPartToSlide);
            _ = earlier.Any(other => Try(Replaced(message, other)) || Try(Replaced(other, message)));
        }
    }

    // Each time is sought in the largest unit that has ten or more to it, so that it reads well.
    private void ShortenTime(int index)
    {
        var step = Steps[index];
        var longest = TimeOf(step);
        if (longest == 0)
        {
            return;
        }

        var unit = Array.Find(RoundTimes, unit => 10 * unit <= longest || unit == 1);
        var tooShort = 0L;
        var enough = (longest / unit) + 1L;
        var count = Steps.Length;
        while (tooShort + 1 < enough && Steps.Length == count)
        {
            var middle = (tooShort + enough) / 2;
            if (TryAt(index, WithTime(step, middle * unit)))
            {
                enough = middle;
            }
            else
            {
                tooShort = middle;
            }
        }

        var needsFinerUnit = Steps.Length == count && TimeOf(Steps[index]) < Math.Min(longest, 10 * unit);
        if (needsFinerUnit)
        {
            ShortenTime(index);
        }
    }

    private void ShortenMessage(int index)
    {
        if (Steps[index] is not SendStep message || !IsFirstOfItsKind(index)
            || MessageFraming.Unframe(message, Play(Steps[..index]).Machine) is not var (port, content))
        {
            return;
        }

        for (var length = Math.Max(1, content.Length / 2); length > 0; length /= 2)
        {
            for (var start = content.Length - length; start >= 0; start -= length)
            {
                var shorter = MessageFraming.Frame(port, content.Remove(start, length));
                if (Try(Replaced(message, shorter)))
                {
                    message = shorter;
                    content = content.Remove(start, length);
                }
            }
        }
    }

    private bool IsFirstOfItsKind(int index) =>
        !Steps.Take(index).Select(ScenarioWriter.Write).Contains(ScenarioWriter.Write(Steps[index]));

    private ImmutableArray<ScenarioStep> Replaced(ScenarioStep old, ScenarioStep replacement)
    {
        var written = ScenarioWriter.Write(old);
        return [.. Steps.Select(step => ScenarioWriter.Write(step) == written ? replacement : step)];
    }

    private bool TryAt(int index, ScenarioStep step) => index < Steps.Length && Try(Steps.SetItem(index, step));

    private bool Try(ImmutableArray<ScenarioStep> candidate)
    {
        if (workLeft <= 0)
        {
            return false;
        }

        // Removing any one of a hundred equal taps gives the same steps.
        var written = string.Concat(candidate.Select(ScenarioWriter.Write));
        workLeft -= written.Length / 8;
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

        // A last wait stays as long as it was asked to be, since it may have to make up for steps that are still to go.
        var endsInWait = candidate is [.., WaitStep] && trial.Steps.Count == candidate.Length;
        Steps = endsInWait ? [.. trial.Steps.SkipLast(1), candidate[^1]] : [.. trial.Steps];
        return true;
    }

    private Trial Play(ImmutableArray<ScenarioStep> steps)
    {
        var trial = new Trial(setup);
        trial.PlayAll(steps.AsSpan());
        workLeft -= Math.Min(trial.Work, ExploreLimits.WorkToShorten / FewestTries);
        return trial;
    }
}
