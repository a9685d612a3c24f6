namespace Itex.Preview.Recording;

/// <summary>
/// Leaves out thinking time. A wait in which nothing changed may still matter later, as a part of a time-out does,
/// so the shorter run is played, and taken only if every gesture has the same outcome as before.
/// </summary>
internal static class LeanReplay
{
    private const int MostTrials = 12;

    /// <summary>The instructions of all the trials together.</summary>
    private const long MostInstructions = 5_000_000;

    /// <param name="play">Plays the gestures without the waits before those at these indexes.</param>
    public static Replay Of(Func<IReadOnlySet<int>, Replay> play)
    {
        var whole = play(new HashSet<int>());
        var leftOut = new SortedSet<int>(whole.IdleWaits);
        var trials = Math.Min(MostTrials, 1 + (MostInstructions / (whole.Instructions + 1)));
        for (var trial = 1; trial <= trials && leftOut.Count > 0; trial++)
        {
            var lean = play(leftOut);
            var alike = lean.Outcomes.Zip(whole.Outcomes).TakeWhile(pair => pair.First == pair.Second).Count();
            if (alike == whole.Outcomes.Count && lean.Problem == whole.Problem)
            {
                return lean;
            }

            // The nearest waits are the likeliest to matter. Each trial puts back twice as many as the one before.
            var suspects = leftOut.Where(index => index <= alike).TakeLast(1 << (trial - 1)).ToList();
            if (suspects.Count == 0)
            {
                break;
            }

            leftOut.ExceptWith(suspects);
        }

        return whole;
    }
}
