using Itex.Language.Catalogues;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>What INT makes. It never interrupts itself: raised while its handler runs, it runs once more afterwards.</summary>
internal sealed class Interrupt(string name, Block handler, int priority, Scheduler scheduler, HashSet<Interrupt> peers)
    : Entity(name, EntityKinds.Interrupt)
{
    private Activity? running;
    private bool isPending;

    public bool IsEnabled { get; set; } = true;

    public bool IsRunning => running is { IsOver: false };

    public void Raise()
    {
        isPending = IsEnabled && IsRunning;
        if (IsEnabled && !IsRunning)
        {
            scheduler.Tell(RunEventKind.Interrupt, Name);
            running = scheduler.Start(new(handler, FrameKind.Handler, $"interrupt {Name}"), Urgency.Handler + priority, () =>
            {
                if (isPending)
                {
                    Raise();
                }
            });
        }
    }

    public override void Retire(bool isDeleted)
    {
        IsEnabled = false;
        peers.Remove(this);
    }
}

/// <summary>Who listens to each interrupt source.</summary>
internal sealed class Interrupts(Scheduler scheduler)
{
    private readonly Dictionary<string, HashSet<Interrupt>> bySource = [];

    public Interrupt Add(string name, string source, Block handler, int priority)
    {
        var peers = bySource.GetValueOrDefault(source) ?? (bySource[source] = []);
        var interrupt = new Interrupt(name, handler, priority, scheduler, peers);
        peers.Add(interrupt);
        return interrupt;
    }

    public void Raise(string source)
    {
        if (bySource.TryGetValue(source, out var listeners))
        {
            foreach (var interrupt in listeners)
            {
                interrupt.Raise();
            }
        }
    }

    public bool IsBusy(string source) => bySource.TryGetValue(source, out var listeners) && listeners.Any(interrupt => interrupt.IsRunning);

    /// <summary>Something listens, and could begin at once.</summary>
    public bool IsFree(string source) =>
        bySource.TryGetValue(source, out var listeners) && listeners.Any(interrupt => interrupt.IsEnabled) && !IsBusy(source);
}
