namespace Itex.Language.Catalogues;

/// <summary>A colour's name.</summary>
public sealed class Colour : Entry
{
    public const uint Solid = 0xFF000000;

    /// <summary>Up to this many hex digits leave out the opacity.</summary>
    public const int SolidDigits = 6;

    /// <summary>Opacity in the top byte (FF is solid), then red, green and blue.</summary>
    public required uint Argb { get; init; }

    /// <summary>The colour that a number stands for: solid unless it gives an opacity. A decimal has no hex digits.</summary>
    public static uint ArgbOf(uint number, int hexDigits) => (number & Solid) == 0 && hexDigits <= SolidDigits ? number | Solid : number;
}
