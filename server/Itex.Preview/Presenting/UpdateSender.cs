using Itex.Preview.Messages;

namespace Itex.Preview.Presenting;

/// <summary>
/// Sends the sections that differ from what the editor has, and keeps one update in flight: a slow editor gets fewer, never older.
/// </summary>
internal sealed class UpdateSender(Action<Update> send)
{
    // Shared by all sessions, so that a late acknowledgement from a closed one matches nothing.
    private static long lastSequence;

    private Update known = new();
    private long? inFlight;

    public bool IsFree => inFlight is null;

    public void Acknowledge(long sequence)
    {
        if (sequence == inFlight)
        {
            inFlight = null;
        }
    }

    /// <summary>The editor has started afresh.</summary>
    public void Forget()
    {
        known = new();
        inFlight = null;
    }

    /// <param name="latest">A section that is null was not looked at.</param>
    /// <param name="keepsThumbnails">The editor can do without the thumbnails that it already has.</param>
    public void Send(Update latest, bool keepsThumbnails)
    {
        var changes = new Update
        {
            Frame = Changed(latest.Frame, known.Frame),
            Status = Changed(latest.Status, known.Status),
            Variables = Changed(latest.Variables, known.Variables),
            Ports = Changed(latest.Ports, known.Ports),
            Controls = Changed(latest.Controls, known.Controls),
            Pages = Changed(latest.Pages, known.Pages),
            Files = Changed(latest.Files, known.Files),
            Trace = Changed(latest.Trace, known.Trace),
            Refusal = latest.Refusal,
        };
        if (changes == new Update())
        {
            return;
        }

        if (keepsThumbnails && changes.Pages is { } pages)
        {
            changes = changes with { Pages = WithoutKnownThumbnails(pages) };
        }

        known = new()
        {
            Frame = latest.Frame ?? known.Frame,
            Status = latest.Status ?? known.Status,
            Variables = latest.Variables ?? known.Variables,
            Ports = latest.Ports ?? known.Ports,
            Controls = latest.Controls ?? known.Controls,
            Pages = latest.Pages ?? known.Pages,
            Files = latest.Files ?? known.Files,
            Trace = latest.Trace ?? known.Trace,
        };
        inFlight = Interlocked.Increment(ref lastSequence);
        send(changes with { Sequence = inFlight.Value });
    }

    private static T? Changed<T>(T? latest, T? known)
        where T : class => Equals(latest, known) ? null : latest;

    private ValueList<PageSummary> WithoutKnownThumbnails(ValueList<PageSummary> pages)
    {
        var knownPngs = (known.Pages ?? []).ToLookup(page => page.Name, page => page.Png);
        bool IsKnown(PageSummary page) => page.Png is not null && knownPngs[page.Name].Contains(page.Png);
        return [.. pages.Select(page => IsKnown(page) ? page with { Png = null, SamePng = true } : page)];
    }
}
