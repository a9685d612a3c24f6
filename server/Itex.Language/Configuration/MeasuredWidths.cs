using System.Text;

namespace Itex.Language.Configuration;

/// <summary>Works out how wide a module draws a row, from the widths that it gave for single characters.</summary>
public sealed class MeasuredWidths
{
    private const int Zero = '0';

    private readonly Dictionary<int, CharacterWidths> characters;
    private readonly int twoZeros;

    private MeasuredWidths(Dictionary<int, CharacterWidths> characters)
    {
        this.characters = characters;
        twoZeros = characters[Zero].First;
    }

    /// <summary>The room that a character takes inside a row, with its spacing. Null if it was not measured.</summary>
    public int? AdvanceOf(Rune character) =>
        characters.TryGetValue(character.Value, out var widths) ? Math.Max(0, widths.Middle - twoZeros) : null;

    /// <summary>The width of the row's measured characters, without the others.</summary>
    public int WidthOf(ReadOnlySpan<char> row)
    {
        var shown = new List<Rune>(row.Length);
        foreach (var character in row.EnumerateRunes())
        {
            if (AdvanceOf(character) > 0)
            {
                shown.Add(character);
            }
        }

        if (shown.Count < 2)
        {
            return shown.Sum(only => characters[only.Value].Alone);
        }

        var ends = characters[shown[0].Value].First + characters[shown[^1].Value].Last - twoZeros;
        var between = shown[1..^1].Sum(character => AdvanceOf(character) ?? 0);
        return Math.Max(0, ends + between);
    }

    /// <summary>Null without the digit 0, or where a longer text is no wider: the module then gave the size of a fixed box.</summary>
    internal static MeasuredWidths? Of(Dictionary<int, CharacterWidths> characters) =>
        characters.TryGetValue(Zero, out var zero) && zero.Middle > zero.First ? new(characters) : null;
}
