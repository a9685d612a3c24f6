using Itex.Runtime.Execution;

namespace Itex.Runtime.Display;

/// <summary>A page's body as it runs. The components and loops that it makes belong to that page.</summary>
internal sealed class PageBodyFrame(Block body, Page page) : Frame(body, FrameKind.PageBody, page.Name)
{
    public Page Page { get; } = page;

    /// <summary>The page whose body is running, also through the functions that it calls.</summary>
    public static Page? PageBeingBuilt(Scheduler scheduler)
    {
        var frame = scheduler.Current?.Top;
        while (frame is not (null or PageBodyFrame))
        {
            frame = frame.Caller;
        }

        return (frame as PageBodyFrame)?.Page;
    }
}
