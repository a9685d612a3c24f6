namespace Itex.LanguageServer.Workspaces;

/// <summary>
/// Collects garbage when that is cheapest. A collection costs as much as is still in use, so one in the middle of a check copies
/// the half-built model, and takes as long as the check itself.
/// </summary>
internal sealed class GarbageTiming : IDisposable
{
    private const long LeastGarbage = 4_000_000;

    /// <summary>Longer than the preview takes to show an edit, and shorter than its wait before the thumbnails.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(120);

    private readonly Func<bool> isProgramRunning;
    private readonly Timer quietTimer;
    private long allocatedAtCollection;

    /// <param name="isProgramRunning">Whether the preview or the debugger holds a model, which then outlives an edit.</param>
    public GarbageTiming(Func<bool> isProgramRunning)
    {
        this.isProgramRunning = isProgramRunning;
        quietTimer = new(_ => Collect());
    }

    /// <summary>
    /// The model from before a change is garbage by now, and the next is not built yet, so a collection costs almost nothing.
    /// If a running program still holds the old model, the collection waits for a pause in the typing.
    /// </summary>
    public void BeforeCheck()
    {
        if (isProgramRunning())
        {
            quietTimer.Change(Quiet, Timeout.InfiniteTimeSpan);
        }
        else
        {
            Collect();
        }
    }

    public void Dispose() => quietTimer.Dispose();

    private void Collect()
    {
        var allocated = GC.GetTotalAllocatedBytes();
        if (allocated - allocatedAtCollection >= LeastGarbage)
        {
            allocatedAtCollection = allocated;

            // Not only the youngest generation: the last collection moved the workspace up, and the old model hangs from it.
            GC.Collect(generation: 1);
        }
    }
}
