using Itex.Preview.Messages;
using Itex.Runtime.Ports;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Tracing;

/// <summary>The latest events of a run. Interrupts and bytes are kept apart, so that a flood of them loses no tap.</summary>
internal sealed class TraceLog
{
    /// <summary>Of interrupts and bytes, and as many again of all else.</summary>
    private const int MostEntries = 200;

    private readonly TimelineRun run;
    private readonly Queue<TraceEntry> frequent = new();
    private readonly Queue<TraceEntry> others = new();

    /// <summary>The interrupts since the last entry of any other kind, by name.</summary>
    private readonly Dictionary<string, TraceEntry> repeating = [];
    private TraceEntry? last;
    private long added;

    /// <param name="run">One that has not yet started.</param>
    public TraceLog(TimelineRun run)
    {
        this.run = run;
        run.Given += input => Add(TraceEntries.Of(input));
        run.Simulator.Happened += happened => Add(TraceEntries.Of(happened));
        run.Simulator.Traffic += AddIfSent;
    }

    /// <summary>Oldest first.</summary>
    public IEnumerable<TraceEntry> Entries => frequent.Concat(others).OrderBy(entry => entry.Id);

    public long Omitted => added - frequent.Count - others.Count;

    private void AddIfSent(PortTraffic traffic)
    {
        if (traffic.IsSent)
        {
            Add(TraceEntries.OfSent(traffic, run.Simulator.RunningCommand));
        }
    }

    private void Add(TraceEntry entry)
    {
        if (RepeatedBy(entry) is { } first)
        {
            first.Count++;
            return;
        }

        entry.Id = added++;
        entry.Time = run.Simulator.Now;
        entry.Inputs = run.Played;
        last = entry;
        if (entry.Kind == TraceKind.Interrupt)
        {
            repeating[entry.Text] = entry;
        }
        else
        {
            repeating.Clear();
        }

        var entries = entry.Kind is TraceKind.Interrupt or TraceKind.Sent or TraceKind.Received ? frequent : others;
        entries.Enqueue(entry);
        if (entries.Count > MostEntries)
        {
            entries.Dequeue();
        }
    }

    private TraceEntry? RepeatedBy(TraceEntry entry)
    {
        if (entry.Kind == TraceKind.Interrupt)
        {
            return repeating.GetValueOrDefault(entry.Text);
        }

        var isSameAsLast = last is not null && last.Kind == entry.Kind && last.Text == entry.Text && last.Location == entry.Location;
        return isSameAsLast ? last : null;
    }
}
