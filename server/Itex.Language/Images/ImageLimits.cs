using System.Drawing;

namespace Itex.Language.Images;

/// <summary>The largest image that the tools load, in its file and after scaling. The largest page is 2400x1440.</summary>
public static class ImageLimits
{
    public const int MaxSide = 16_384;

    public const int MaxPixels = 4096 * 4096;

    public const int MaxFileBytes = 128 << 20;

    public static bool Allows(Size size) =>
        size is { Width: <= MaxSide, Height: <= MaxSide } && (long)size.Width * size.Height <= MaxPixels;

    /// <summary>A sentence that names the limit, or null when the size is within it.</summary>
    public static string? Refusal(string name, Size size, bool scaled = false) => Allows(size)
        ? null
        : FormattableString.Invariant($"'{name}' is {size.Width}x{size.Height} pixels{(scaled ? " after scaling" : "")}, ")
            + FormattableString.Invariant($"past the image size limit of {MaxPixels:N0} pixels in all and {MaxSide:N0} on a side.");

    /// <summary>A sentence that names the limit, or null when a file of this length is within it.</summary>
    public static string? FileRefusal(string name, long length) => length <= MaxFileBytes
        ? null
        : FormattableString.Invariant($"'{name}' is past the limit of {MaxFileBytes >> 20} MiB for an image file.");
}
