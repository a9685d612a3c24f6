using System.Diagnostics;
using Itex.Cli.Hosting;
using Itex.Language.Text;
using Itex.Runtime.Exploring;

namespace Itex.Cli.Explore;

/// <summary>Progress on stderr: lines of JSON for an editor, one line that is rewritten for a screen, and nothing for a log.</summary>
internal sealed class ProgressLine(bool isForEditor) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private long lastShown;
    private int width;

    public void Show(ExploreProgress progress)
    {
        if (Stopwatch.GetElapsedTime(lastShown) < Interval)
        {
            return;
        }

        lastShown = Stopwatch.GetTimestamp();
        var (share, runs, commands, total, faults) = progress;
        if (isForEditor)
        {
            Terminal.Error.Line(FormattableString.Invariant(
                $$"""{"share":{{share:0.###}},"runs":{{runs}},"commands":{{commands}},"totalCommands":{{total}},"faults":{{faults}}}"""));
        }
        else if (!Terminal.Error.IsRedirected)
        {
            var percent = (int)(100 * share);
            Rewrite($"{percent}%: {Wording.Count(runs, "run")}, {commands} of {total} commands, {Wording.Count(faults, "fault")}");
        }
    }

    public void Dispose()
    {
        if (width > 0)
        {
            // A terminal adds ^C to the line.
            width += 2;
            Rewrite("");
            Terminal.Error.Writer.Write('\r');
        }
    }

    private void Rewrite(string text)
    {
        Terminal.Error.Writer.Write($"\r{text.PadRight(width)}");
        width = Math.Max(width, text.Length);
    }
}
