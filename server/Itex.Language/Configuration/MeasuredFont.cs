using Itex.Language.Text;

namespace Itex.Language.Configuration;

/// <summary>The sizes of a font's characters on the user's module.</summary>
public sealed class MeasuredFont
{
    private readonly MeasuredWidths? trimmed;
    private readonly MeasuredWidths? untrimmed;

    public MeasuredFont(string? sha256, IReadOnlyDictionary<int, CharacterSize> characters)
    {
        Sha256 = sha256;
        Characters = characters;
        Height = characters.Values.Select(size => size.Height).DefaultIfEmpty().Max();
        trimmed = MeasuredWidths.Of(WidthsBy(size => size.Trimmed));
        untrimmed = MeasuredWidths.Of(WidthsBy(size => size.Untrimmed));
    }

    /// <summary>Of the <c>.fnt</c> file that was measured, in hex. Null for a built-in font.</summary>
    public string? Sha256 { get; }

    /// <summary>By the code that the module was given.</summary>
    public IReadOnlyDictionary<int, CharacterSize> Characters { get; }

    /// <summary>The height of a row; 0 if no character has one.</summary>
    public int Height { get; }

    /// <summary>Null where the measures do not tell how wide a text is.</summary>
    public MeasuredWidths? WidthsFor(bool isTrimmed) => isTrimmed ? trimmed : untrimmed;

    // The bytes 80 to 9F are shown as the Windows-1252 characters that they were typed as.
    private Dictionary<int, CharacterWidths> WidthsBy(Func<CharacterSize, CharacterWidths> choose)
    {
        var widths = Characters.ToDictionary(pair => pair.Key, pair => choose(pair.Value));
        foreach (var (code, size) in Characters.Where(pair => pair.Key is >= 0x80 and <= 0x9F))
        {
            widths.TryAdd(SourceEncoding.Windows1252CharacterOf((byte)code), choose(size));
        }

        return widths;
    }
}
