namespace Itex.Runtime.Exploring;

internal static class RandomChoice
{
    public static T Among<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static bool OneIn(this Random random, int times) => random.Next(times) == 0;

    /// <summary>From 1 to the most, with each doubling as likely as the next, so that small counts are common.</summary>
    public static int UpTo(this Random random, int most)
    {
        var low = 1 << random.Next(int.Log2(most) + 1);
        return random.Next(low, (int)Math.Min(2L * low, most + 1L));
    }

    public static int Sign(this Random random) => random.OneIn(2) ? 1 : -1;

    /// <summary>Does one of the actions, by their weights. At least one weight is above 0.</summary>
    public static void DoOne(this Random random, params ReadOnlySpan<(int Weight, Action Action)> choices)
    {
        var total = 0;
        foreach (var choice in choices)
        {
            total += choice.Weight;
        }

        var drawn = random.Next(total);
        foreach (var (weight, action) in choices)
        {
            drawn -= weight;
            if (drawn < 0)
            {
                action();
                return;
            }
        }
    }
}
