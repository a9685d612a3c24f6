using System.CommandLine;
using Itex.Cli.Hosting;
using Itex.Cli.Test;

namespace Itex.Cli.Explore;

internal static class ExploreCommand
{
    private const double UsualSeconds = 10;
    private const double MostSeconds = 7 * 24 * 3_600;

    public static Command Create()
    {
        var path = Inputs.OneArgument();
        var seconds = new Option<double>("--seconds")
        {
            Description = "Stop after this much real time.",
            HelpName = "N",
            DefaultValueFactory = _ => UsualSeconds,
        };
        var runs = new Option<long?>("--runs") { Description = "Stop after this many runs, if that is sooner.", HelpName = "N" };
        var seed = new Option<int>("--seed")
        {
            Description = "The same seed and number of runs always give the same result.",
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
        var format = new Option<string>("--format") { Description = "How to print the result.", DefaultValueFactory = _ => "full" };
        format.AcceptOnlyFromAmong("full", "json", "github");
        var output = new Option<string?>("--output", "-o") { Description = "Write a scenario for each fault here.", HelpName = "FOLDER" };
        var lcov = LcovReport.Option();
        var progress = new Option<bool>("--progress")
        {
            Description = "For an editor: print progress to stderr as lines of JSON, and stop when stdin closes.",
        };

        // For the benchmark only.
        var plainRandom = new Option<bool>("--plain-random") { Hidden = true };
        var command = new Command("explore", "Search for inputs that stop a program with a run-time error.")
        {
            path, seconds, runs, seed, format, output, lcov, progress, plainRandom,
        };
        command.SetAction(call => new ExploreRun
        {
            Path = call.GetValue(path),
            Time = TimeOf(call.GetValue(seconds)),
            Runs = RunsOf(call.GetValue(runs)),
            Seed = call.GetValue(seed),
            Format = call.GetValue(format)!,
            OutputFolder = call.GetValue(output) is { } folder ? Inputs.PathFrom(folder) : null,
            CoverageFile = lcov.FileIn(call),
            IsForEditor = call.GetValue(progress),
            IsPlainRandom = call.GetValue(plainRandom),
        }.Run());
        return command;
    }

    private static TimeSpan TimeOf(double seconds) => seconds is > 0 and <= MostSeconds
        ? TimeSpan.FromSeconds(seconds)
        : throw new CommandException($"--seconds takes a number above 0, up to {MostSeconds} (a week), not {seconds}.");

    private static long RunsOf(long? runs) =>
        runs < 1 ? throw new CommandException($"--runs takes a number from 1 up, not {runs}.") : runs ?? long.MaxValue;
}
