using Itex.Preview.Messages;
using Itex.Preview.Tracing;
using Itex.Runtime.Timelines;

namespace Itex.Preview.Presenting;

internal static class TraceRows
{
    public static TraceSection Of(TraceLog log, TimelineRun run, Locations locations) =>
        new([.. log.Entries.Select(entry => RowOf(entry, locations))])
        {
            Omitted = log.Omitted,
            InputsAhead = run.Timeline.Inputs.Count - run.Played,
            Limit = run.WhyNotReplayable,
        };

    private static TraceRow RowOf(TraceEntry entry, Locations locations)
    {
        var isMessage = entry.Kind is TraceKind.Note or TraceKind.Error;
        var text = isMessage ? entry.Text : Escaping.Visible(entry.Text);
        var definition = entry.Name is null ? null : locations.OfName(entry.Name);
        return new(entry.Id, entry.Kind, text, new(entry.Time, entry.Inputs), entry.Count, Locations.Of(entry.Location) ?? definition);
    }
}
