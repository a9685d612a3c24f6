using System.Drawing;

namespace Itex.Language.Images;

public enum ScaleMode
{
    /// <summary><c>scale=150</c>. The values that the module does not implement are this, at 100.</summary>
    Percent,

    /// <summary><c>scale=fit</c>: stretched to the width and height.</summary>
    Fit,

    /// <summary><c>scale=min</c>: as large as fits inside the width and height, in proportion.</summary>
    Min,
}

/// <summary>What a LIB's options, or an image style, do to an image. Colours are <c>0xAARRGGBB</c>.</summary>
public sealed record ImageTransform
{
    public static ImageTransform None { get; } = new();

    public ScaleMode Mode { get; init; }

    public int Percent { get; init; } = 100;

    /// <summary><c>width</c>, before rotation. When fitting, the screen's by default.</summary>
    public int? Width { get; init; }

    public int? Height { get; init; }

    /// <summary>Clockwise: 0, 90, 180 or 270.</summary>
    public int Rotation { get; init; }

    /// <summary><c>back</c>: the colour that becomes transparent.</summary>
    public uint? Key { get; init; }

    /// <summary><c>col</c>: fills what the scaled image leaves uncovered of the width and height.</summary>
    public uint? Fill { get; init; }

    /// <summary><c>bits</c>: 16 keeps 5, 6 and 5 bits of red, green and blue.</summary>
    public int Bits { get; init; } = 32;

    /// <summary>For the value of <c>scale</c>, in any letter case.</summary>
    public static ScaleMode ModeOf(string? scale) =>
        scale?.ToUpperInvariant() switch { "FIT" => ScaleMode.Fit, "MIN" => ScaleMode.Min, _ => ScaleMode.Percent };

    /// <summary>The size of the image itself, before rotation.</summary>
    public Size Scaled(Size source, Size screen)
    {
        var (width, height) = (Math.Max(1, Width ?? screen.Width), Math.Max(1, Height ?? screen.Height));
        return Mode switch
        {
            ScaleMode.Fit => new(width, height),
            ScaleMode.Min when (long)width * source.Height <= (long)height * source.Width => Times(source, width, source.Width),
            ScaleMode.Min => Times(source, height, source.Height),
            _ => Times(source, Percent, 100),
        };
    }

    /// <summary>The size before rotation: the width and height where given, with the scaled image in their centre.</summary>
    public Size Canvas(Size source, Size screen)
    {
        var scaled = Scaled(source, screen);
        return new(Math.Max(1, Width ?? scaled.Width), Math.Max(1, Height ?? scaled.Height));
    }

    /// <summary>The final size.</summary>
    public Size Apply(Size source, Size screen)
    {
        var canvas = Canvas(source, screen);
        return Rotation is 90 or 270 ? new(canvas.Height, canvas.Width) : canvas;
    }

    private static Size Times(Size size, int numerator, int denominator)
    {
        return new(Side(size.Width), Side(size.Height));

        int Side(int length) => (int)Math.Clamp((long)length * numerator / Math.Max(1, denominator), 1, int.MaxValue);
    }
}
