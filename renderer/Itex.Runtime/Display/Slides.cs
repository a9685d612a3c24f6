using System.Drawing;
using Itex.Runtime.Scenes;
using Itex.Runtime.Time;

namespace Itex.Runtime.Display;

/// <summary>Images on their way in. One slides when its page appears, when it is shown and when its picture changes.</summary>
internal sealed class Slides
{
    private readonly VirtualClock clock;
    private readonly VirtualClock.Alarm step;
    private readonly HashSet<ImageComponent> expected = [];
    private readonly Dictionary<Component, (ImageSlide Slide, long Start)> moving = [];
    private long steppedAt;

    public Slides(VirtualClock clock, Action redraw)
    {
        this.clock = clock;
        step = clock.NewAlarm(() =>
        {
            foreach (var (image, _) in moving.Where(entry => clock.Now - entry.Value.Start >= entry.Value.Slide.Duration).ToList())
            {
                moving.Remove(image);
            }

            steppedAt = clock.Now;
            Schedule();
            redraw();
        });
    }

    public void Expect(ImageComponent image)
    {
        if (image.State.Style.Current.Word("action") != "instant")
        {
            expected.Add(image);
        }
    }

    public void Forget(Component component)
    {
        if (component is ImageComponent image)
        {
            expected.Remove(image);
            moving.Remove(image);
        }
    }

    /// <summary>At a redraw. True if any image starts to move.</summary>
    public bool Start(Screen screen)
    {
        var starts = false;
        foreach (var image in expected)
        {
            if (!image.Shown.IsHidden && image.Pages.Exists(screen.Holds) && image.NextSlide() is { } slide)
            {
                moving[image] = (slide, clock.Now);
                starts = true;
            }
        }

        expected.Clear();
        Schedule();
        return starts;
    }

    public Size OffsetOf(Component image) => moving.TryGetValue(image, out var move) ? move.Slide.At(steppedAt - move.Start) : Size.Empty;

    private void Schedule()
    {
        if (moving.Count > 0 && !step.IsSet)
        {
            step.SetAfter(ImageSlide.StepMilliseconds);
        }
    }
}
