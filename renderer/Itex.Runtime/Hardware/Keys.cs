using System.Drawing;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Time;

namespace Itex.Runtime.Hardware;

/// <summary>The touch screen and the key matrix. One press is held at a time, and key handlers run one at a time.</summary>
internal sealed class Keys
{
    private readonly Screen screen;
    private readonly Setup touchSetup;
    private readonly Scheduler scheduler;
    private readonly Interrupts interrupts;
    private readonly VirtualClock.Alarm repeat;
    private readonly Queue<KeyComponent> releases = new();
    private KeyComponent[] held = [];
    private Activity? running;
    private bool isTouching;
    private bool isOffKey;

    public Keys(Screen screen, Setup touchSetup, Scheduler scheduler, Interrupts interrupts, VirtualClock clock)
    {
        this.screen = screen;
        this.touchSetup = touchSetup;
        this.scheduler = scheduler;
        this.interrupts = interrupts;
        repeat = clock.NewAlarm(Repeat);
    }

    public Point LastTouch { get; private set; }

    private bool IsBusy => running is { IsOver: false };

    private bool IsTouchOn => !touchSetup.Current.Word("enable").StartsWith("N", StringComparison.OrdinalIgnoreCase);

    /// <summary>The keys that would answer now, front to back.</summary>
    public IEnumerable<KeyComponent> Live =>
        screen.LooseKeys.Values.Concat(screen.Top?.Components.OfType<KeyComponent>() ?? []).Where(IsLive).Reverse();

    public bool IsLive(KeyComponent key) => !key.State.IsHidden
        && ((screen.Top is { } top && key.Pages.Contains(top)) || screen.LooseKeys.GetValueOrDefault(key.Name) == key);

    /// <summary>Where a touch key lies on the screen.</summary>
    public Rectangle AreaOf(KeyComponent key)
    {
        var area = key.CurrentItem?.Bounds ?? Rectangle.Empty;
        if (key.Pages.Count > 0 && screen.Top?.Bounds is { } page)
        {
            area.Offset(page.Location);
            area.Intersect(page);
        }

        return area;
    }

    /// <summary>The keys that a touch here presses: the topmost, and any that shares the press with it.</summary>
    public KeyComponent[] KeysAt(Point point) => KeysAt(point, Live);

    /// <summary>Where a finger presses a key: its centre, else a corner of what other keys leave free, if anything.</summary>
    public Point? PointOn(KeyComponent key, Rectangle area)
    {
        var near = Live.Where(live => AreaOf(live).IntersectsWith(area)).ToList();
        var covers = near.TakeWhile(live => live != key).Select(AreaOf).ToList();
        var corners =
            from y in covers.Select(cover => cover.Bottom).Prepend(area.Top).Distinct()
            from x in covers.Select(cover => cover.Right).Prepend(area.Left).Distinct()
            select new Point(x, y);
        return corners.Where(area.Contains).Prepend(area.Location + (area.Size / 2))
            .Select(point => (Point?)point)
            .FirstOrDefault(point => KeysAt(point!.Value, near).Contains(key));
    }

    public void TouchDown(Point point)
    {
        Release();
        if (IsTouchOn)
        {
            isTouching = true;
            TouchMove(point);
            Press(KeysAt(point));
        }
    }

    public void TouchMove(Point point)
    {
        if (isTouching)
        {
            LastTouch = point;
            isOffKey = held.Length > 0 && !AreaOf(held[0]).Contains(point);
            interrupts.Raise("TOUCHI");
        }
    }

    public void PressMatrix(int first, int second, KeyComponent? key = null)
    {
        Release();
        var there = Live.Where(live => live.IsMatrix && (live.Size == new Size(first, second) || live.Size == new Size(second, first)))
            .ToList();
        Press(WithPartner(key ?? there.FirstOrDefault(), there));
    }

    public void Release()
    {
        foreach (var key in held)
        {
            releases.Enqueue(key);
        }

        (held, isTouching, isOffKey) = ([], false, false);
        repeat.Cancel();
        RunRelease();
    }

    private KeyComponent[] KeysAt(Point point, IEnumerable<KeyComponent> keys)
    {
        var there = keys.Where(key => AreaOf(key).Contains(point)).ToList();
        return WithPartner(there.FirstOrDefault(), there);
    }

    // A key that acts on only one of down and up shares the press with one in the same place that acts on the other.
    private KeyComponent[] WithPartner(KeyComponent? key, List<KeyComponent> there)
    {
        if (key is null || !IsLive(key))
        {
            return [];
        }

        var partner = there.Find(other => (other.Down is null) != (key.Down is null) && (other.Up is null) != (key.Up is null)
            && (key.IsMatrix || other.State.Position == key.State.Position || AreaOf(other) == AreaOf(key)));
        if (partner is null)
        {
            return [key];
        }

        return key.Down is null ? [partner, key] : [key, partner];
    }

    private void Press(KeyComponent[] keys)
    {
        if (keys.Length == 0 || IsBusy)
        {
            return;
        }

        held = keys;
        Run(held[0], held[0].Down);
        if (held[0].Repeat is not null && held[0].State.Style.Current.Whole("delay") is > 0 and var delay)
        {
            repeat.SetAfter(delay);
        }
    }

    private void Repeat()
    {
        if (held is [var key, ..] && IsLive(key))
        {
            Run(key, IsBusy || isOffKey ? null : key.Repeat);
            if (key.State.Style.Current.Whole("repeat") is > 0 and var period)
            {
                repeat.SetAfter(period);
            }
        }
    }

    private void RunRelease()
    {
        while (!IsBusy && releases.TryDequeue(out var key))
        {
            Run(key, IsLive(key) ? key.Up : null);
        }
    }

    private void Run(KeyComponent key, Block? handler)
    {
        if (handler is not null)
        {
            running = scheduler.Start(new(handler, FrameKind.Handler, $"key {key.Name}"), Urgency.Handler, RunRelease);
        }
    }
}
