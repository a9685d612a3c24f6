using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Display;

/// <summary>A LOOP in a page's body.</summary>
/// <param name="passes">How many, or <see cref="Frame.ForEver"/>.</param>
internal sealed class PageLoop(Loop name, Block body, long passes)
{
    public Loop Name { get; } = name;

    public Frame NewFrame() => new(body, FrameKind.Loop, Name.Name) { Passes = PassesAfterFirst };

    public long PassesAfterFirst => passes == Frame.ForEver ? passes : passes - 1;
}

/// <summary>Starts the top page's loops, and stops those of the page that it replaces.</summary>
internal sealed class PageLoops(Scheduler scheduler)
{
    private readonly Dictionary<PageLoop, Activity> running = [];

    // Those begun since the page came to the top, so that one that has run out does not start again.
    private readonly HashSet<PageLoop> begun = [];
    private Page? top;

    public void Enter(Page? page)
    {
        foreach (var loop in begun)
        {
            Stop(loop);
        }

        begun.Clear();
        top = page;
        if (page is not null && scheduler.Current is not null)
        {
            scheduler.Tell(RunEventKind.Page, page.Name);
        }

        Update();
    }

    /// <summary>After a loop has been added, shown or hidden.</summary>
    public void Update()
    {
        foreach (var loop in top?.Loops ?? [])
        {
            if (loop.Name.IsHidden && begun.Remove(loop))
            {
                Stop(loop);
            }
            else if (!loop.Name.IsHidden && begun.Add(loop))
            {
                Start(loop);
            }
        }
    }

    private void Start(PageLoop loop)
    {
        if (running.TryGetValue(loop, out var finishing))
        {
            finishing.Root.Passes = loop.PassesAfterFirst;
        }
        else
        {
            running[loop] = scheduler.Start(loop.NewFrame(), Urgency.Background, () => running.Remove(loop));
        }
    }

    // A loop that changed the page itself, or is inside a function, finishes its pass rather than leave its work half done.
    private void Stop(PageLoop loop)
    {
        if (!running.TryGetValue(loop, out var activity))
        {
            return;
        }

        if (activity == scheduler.Current || activity.Frames.Any(frame => frame.Kind == FrameKind.Function))
        {
            activity.Root.Passes = 0;
        }
        else
        {
            scheduler.End(activity);
        }
    }
}
