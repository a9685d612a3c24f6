using Itex.Language.Syntax;

namespace Itex.Language.Positioning;

/// <summary>How a number in the program becomes a position, for lint, the editor and the simulator alike.</summary>
public static class Coordinates
{
    /// <summary>Far beyond any page, and small enough that sums of coordinates cannot overflow.</summary>
    public const int Max = 1 << 24;

    /// <summary>A fraction is rounded, and a half away from zero.</summary>
    public static int PixelsOf(double value) => (int)Math.Round(Math.Clamp(value, -Max, Max), MidpointRounding.AwayFromZero);

    /// <summary>In POSN a sign makes a coordinate relative. A variable without one is absolute, even if it is negative.</summary>
    public static bool IsRelative(this ExpressionSyntax coordinate) => coordinate is SignedSyntax or NumberSyntax { Sign: not Sign.None };

    /// <summary>Where one coordinate of a POSN takes the cursor, a component or a page.</summary>
    /// <param name="pixels">The coordinate's value, with its sign.</param>
    public static int Moved(int from, ExpressionSyntax coordinate, int pixels) =>
        coordinate.IsRelative() ? Math.Clamp(from + pixels, -Max, Max) : pixels;
}
