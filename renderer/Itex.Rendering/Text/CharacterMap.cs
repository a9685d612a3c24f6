namespace Itex.Rendering.Text;

/// <summary>A font's <c>cmap</c> table, which gives the glyph of each character.</summary>
internal sealed class CharacterMap
{
    private const int UnicodePlatform = 0, WindowsPlatform = 3;
    private const int WindowsSymbols = 0, WindowsBasicPlane = 1, WindowsAllPlanes = 10;
    private const int SegmentFormat = 4, GroupFormat = 12;

    // A symbol font keeps its glyphs for the bytes 00 to FF from here on.
    private const int FirstSymbol = 0xF000;

    private readonly FontData map;
    private readonly bool isSymbolFont;

    public CharacterMap(FontData table)
    {
        var bestRank = 0;
        for (var index = 0; index < table.UInt16At(2); index++)
        {
            var record = table.Part(4 + (8 * index), 8);
            var candidate = table.From(record.UInt32At(4));
            var rank = RankOf(record.UInt16At(0), record.UInt16At(2), candidate.UInt16At(0));
            if (rank > bestRank)
            {
                bestRank = rank;
                map = candidate;
            }
        }

        if (bestRank == 0)
        {
            throw new InvalidDataException("The font has no table of Unicode characters.");
        }

        isSymbolFont = bestRank == RankOf(WindowsPlatform, WindowsSymbols, SegmentFormat);
    }

    /// <summary>0 if the font lacks the character.</summary>
    public long GlyphOf(int character)
    {
        if (map.UInt16At(0) == GroupFormat)
        {
            return FindInGroups(character);
        }

        var glyph = FindInSegments(character);
        return glyph == 0 && isSymbolFont && character <= byte.MaxValue ? FindInSegments(FirstSymbol + character) : glyph;
    }

    private static int RankOf(int platform, int encoding, int format) => (platform, encoding, format) switch
    {
        (UnicodePlatform, _, GroupFormat) or (WindowsPlatform, WindowsAllPlanes, GroupFormat) => 3,
        (UnicodePlatform, _, SegmentFormat) or (WindowsPlatform, WindowsBasicPlane, SegmentFormat) => 2,
        (WindowsPlatform, WindowsSymbols, SegmentFormat) => 1,
        _ => 0,
    };

    /// <summary>The first of some sorted ranges that does not end before the character, or their count if all do.</summary>
    private static long FindRange(long count, Func<long, long> endOf, int character)
    {
        long low = 0, high = count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (endOf(middle) < character)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private long FindInGroups(int character)
    {
        const int GroupSize = 12;
        var count = map.UInt32At(12);
        var groups = map.From(16);
        var index = FindRange(count, group => groups.UInt32At((group * GroupSize) + 4), character);
        if (index == count)
        {
            return 0;
        }

        var start = groups.UInt32At(index * GroupSize);
        long firstGlyph = groups.UInt32At((index * GroupSize) + 8);
        return character < start ? 0 : firstGlyph + character - start;
    }

    private long FindInSegments(int character)
    {
        // Four arrays of this size follow each other, with two spare bytes after the first.
        var size = map.UInt16At(6);
        var ends = map.From(14);
        var starts = ends.From(size + 2);
        var deltas = starts.From(size);
        var rangeOffsets = deltas.From(size);

        var count = size / 2;
        var index = FindRange(count, segment => ends.UInt16At(segment * 2), character);
        if (index == count || character < starts.UInt16At(index * 2))
        {
            return 0;
        }

        var delta = deltas.UInt16At(index * 2);
        var rangeOffset = rangeOffsets.UInt16At(index * 2);
        if (rangeOffset == 0)
        {
            return (ushort)(character + delta);
        }

        var glyph = rangeOffsets.UInt16At((index * 2) + rangeOffset + (2 * (character - starts.UInt16At(index * 2))));
        return glyph == 0 ? 0 : (ushort)(glyph + delta);
    }
}
