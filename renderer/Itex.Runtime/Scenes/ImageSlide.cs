using System.Drawing;

namespace Itex.Runtime.Scenes;

/// <summary>An image style's <c>action</c>: the image slides into its bounds by <c>step</c> pixels at a time.</summary>
/// <param name="Direction">The way that it moves, each part -1, 0 or 1: up is (0, -1). Empty for <c>instant</c>.</param>
/// <param name="Size">The size of the image's bounds.</param>
public readonly record struct ImageSlide(Size Direction, int Step, Size Size)
{
    public const int StepMilliseconds = 20;

    /// <summary>The milliseconds until it is at rest.</summary>
    public long Duration
    {
        get
        {
            long distance = Math.Max(Math.Abs(Direction.Width) * Size.Width, Math.Abs(Direction.Height) * Size.Height);
            return (distance + Pixels - 1) / Pixels * StepMilliseconds;
        }
    }

    private int Pixels => Math.Max(1, Step);

    /// <summary>The value of <see cref="ImageItem.Slide"/> so long after the image appeared.</summary>
    public Size At(long milliseconds)
    {
        var moved = Math.Clamp(milliseconds, 0, Duration) / StepMilliseconds * Pixels;
        return new(-Direction.Width * (int)Math.Max(0, Size.Width - moved), -Direction.Height * (int)Math.Max(0, Size.Height - moved));
    }
}
