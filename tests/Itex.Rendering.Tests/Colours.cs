global using static Itex.Rendering.Tests.Colours;

namespace Itex.Rendering.Tests;

internal static class Colours
{
    public const uint Black = 0, White = 0xFFFFFF, Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF, Yellow = 0xFFFF00;

    /// <summary>A colour laid over another with an opacity from 0 to 1.</summary>
    public static uint Blend(uint top, uint under, double opacity) => (uint)new[] { 16, 8, 0 }
        .Sum(shift => (long)Math.Round((((top >> shift) & 255) * opacity) + (((under >> shift) & 255) * (1 - opacity))) << shift);

    public static int Distance(uint first, uint second) =>
        new[] { 16, 8, 0 }.Max(shift => Math.Abs((int)((first >> shift) & 255) - (int)((second >> shift) & 255)));
}
