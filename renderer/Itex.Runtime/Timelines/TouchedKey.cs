using System.Drawing;
using Itex.Runtime.Display;

namespace Itex.Runtime.Timelines;

/// <summary>A touch key, as it lay on the screen at one moment.</summary>
/// <param name="Page">The page that was on top.</param>
public sealed record TouchedKey(string Name, string? Page, Rectangle Area)
{
    /// <summary>The key that a touch here would press now.</summary>
    internal static TouchedKey? At(Point point, Simulator simulator) =>
        simulator.Machine.Keys.KeysAt(point) is [var key, ..] ? Of(key, simulator) : null;

    /// <summary>Where to touch this key in another version of the program; null if a finger could not reach it now.</summary>
    /// <param name="point">Where it was touched.</param>
    internal Point? FindIn(Simulator simulator, Point point)
    {
        var keys = simulator.Machine.Keys;
        if (keys.Live.FirstOrDefault(live => live.Name == Name && !live.IsMatrix) is not { } key)
        {
            return WasRenamedIn(simulator, point) ? point : null;
        }

        var area = keys.AreaOf(key);
        var movedPoint = point + (Size)area.Location - (Size)Area.Location;
        var samePlaceOnKey = area.Size == Area.Size ? movedPoint : point;
        var areaOnScreen = Rectangle.Intersect(area, new(0, 0, simulator.Project.Module.Width, simulator.Project.Module.Height));
        if (areaOnScreen.Contains(samePlaceOnKey) && keys.KeysAt(samePlaceOnKey).Contains(key))
        {
            return samePlaceOnKey;
        }

        return areaOnScreen is { Width: > 0, Height: > 0 } ? keys.PointOn(key, areaOnScreen) : null;
    }

    private static TouchedKey Of(KeyComponent key, Simulator simulator) =>
        new(key.Name, simulator.CurrentPage, simulator.Machine.Keys.AreaOf(key));

    private bool WasRenamedIn(Simulator simulator, Point point) =>
        simulator.Machine.Names.Own(Name) is null && At(point, simulator) is { } other && other.Page == Page && other.Area == Area;
}
