using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Itex.Fuzz.Tests;

/// <summary>
/// Feeds a reader mutated inputs, and fails on any exception or hang.
/// Alone it runs a fixed number of seeded cases. <c>ITEX_FUZZ_SECONDS</c> makes each target run that long, from <c>ITEX_FUZZ_SEED</c>.
/// </summary>
internal static class Fuzzer
{
    private const int MostFailures = 8;
    private static readonly TimeSpan HangGuard = TimeSpan.FromSeconds(60);

    public static void Run<T>(int cases, Func<Random, T> make, Action<T, Random> check)
        where T : notnull
    {
        var seed = Setting("ITEX_FUZZ_SEED") ?? 0;
        var seconds = Setting("ITEX_FUZZ_SECONDS");
        var failures = new Dictionary<string, string>();
        var clock = Stopwatch.StartNew();
        var done = 0;
        for (; (seconds is null ? done < cases : clock.Elapsed.TotalSeconds < seconds) && failures.Count < MostFailures; done++)
        {
            var random = new Random(seed + done);
            var input = make(random);
            var run = Task.Run(() => check(input, random));
            if (Task.WaitAny([run], HangGuard) < 0)
            {
                failures.Add("hang", Report(seed + done, input, "It hangs."));
                break;
            }

            // One report for each place that throws, so that a long run lists kinds of fault and not repeats.
            if (run.Exception?.InnerException is { } fault && PlaceOf(fault) is var place && !failures.ContainsKey(place))
            {
                failures.Add(place, Report(seed + done, input, fault.ToString()));
            }
        }

        if (seconds is not null)
        {
            TestContext.Progress.WriteLine($"{TestContext.CurrentContext.Test.Name}: {done} cases in {clock.Elapsed.TotalSeconds:0} s");
        }

        Assert.That(failures.Values, Is.Empty, string.Join("\n\n", failures.Values));
    }

    /// <summary>A check for use inside a case, where NUnit's own would fail the whole test at the first fault.</summary>
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    private static string PlaceOf(Exception fault) =>
        string.Concat((fault.StackTrace ?? "").Split('\n').Where(line => line.Contains("Itex.")).Take(2));

    public static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    public static string Report(int seed, object input, string fault)
    {
        var file = Path.Combine(
            Directory.CreateDirectory(Repository.PathOf("artifacts/fuzz")).FullName, $"{TestContext.CurrentContext.Test.Name}-{seed}");
        File.WriteAllBytes(file, input as byte[] ?? Encoding.UTF8.GetBytes(input.ToString()!));
        return $"Seed {seed}, input in {file}:\n{fault}";
    }
}
