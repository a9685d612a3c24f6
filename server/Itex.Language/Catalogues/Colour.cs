namespace Itex.Language.Catalogues;

/// <summary>A colour's name.</summary>
public sealed class Colour : Entry
{
    /// <summary>Opacity in the top byte (FF is solid), then red, green and blue.</summary>
    public required uint Argb { get; init; }
}
