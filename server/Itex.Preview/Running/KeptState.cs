using System.Globalization;
using Itex.Language.Text;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Running;

/// <summary>How much of a run a program that has been edited plays again.</summary>
internal enum Keeping
{
    Everything,
    ShortWaits,

    /// <summary>It starts afresh, with the pins and ADC readings as they were.</summary>
    OnlyLevels,
}

/// <summary>Chooses how much of a run outlives an edit, and says in one line what did not.</summary>
internal static class KeptState
{
    private const string StartedAfresh = "so the program has started afresh at your page.";

    public static Keeping FirstChoice(TimelineRun earlier)
    {
        if (earlier.Timeline.IsFull)
        {
            return Keeping.OnlyLevels;
        }

        return EditedReplay.WouldBeTooLong(earlier) ? Keeping.ShortWaits : Keeping.Everything;
    }

    public static Keeping NextChoice(EditedReplay tooLong) => tooLong.ShortensWaits ? Keeping.OnlyLevels : Keeping.ShortWaits;

    /// <summary>Null if nothing was lost.</summary>
    /// <param name="replay">Null if the program started afresh.</param>
    public static string? NoticeOf(EditedReplay? replay, TimelineRun earlier)
    {
        if (replay is null)
        {
            return earlier.Timeline.IsFull
                ? $"The run had more inputs than the preview keeps, {StartedAfresh}"
                : $"Playing the run again would take too long, {StartedAfresh}";
        }

        var shortened = replay.ShortensWaits
            ? $"Playing the whole run again would take too long, so each wait was cut to {EditedReplay.ShortWait / 1000} seconds."
            : null;
        var skipped = replay.FirstSkipped is { } first ? Describe(first, replay.SkippedCount - 1) : null;
        return shortened is null ? skipped : $"{shortened} {skipped}".TrimEnd();
    }

    private static string Describe(SkippedInput first, int laterOnes)
    {
        var seconds = (first.Input.Time / 1000.0).ToString("0.0", CultureInfo.InvariantCulture);
        var others = laterOnes == 0 ? "" : $", with {Wording.Count(laterOnes, "later step")}";
        return $"The step at {seconds} s no longer applies, and was left out{others}. {first.Reason}";
    }
}
