using System.Text;
using Itex.Language.Configuration;

namespace Itex.Rendering.Text;

/// <summary>Shares the measured width of a row among its characters.</summary>
internal static class MeasuredCells
{
    /// <summary>The width of each character in pixels. What the module trims from the row's ends is taken from all alike.</summary>
    public static int[] Of(string row, MeasuredWidths widths, int size, Func<Rune, int> standInWidth)
    {
        var times = (double)Math.Max(1, size);
        var characters = row.EnumerateRunes().ToList();
        var advances = characters.ConvertAll(character => widths.AdvanceOf(character) * times ?? standInWidth(character));
        var unmeasured = characters.Where(character => widths.AdvanceOf(character) is null).Sum(standInWidth);
        var share = ((widths.WidthOf(row) * times) + unmeasured) / Math.Max(1, advances.Sum());

        var cells = new int[advances.Count];
        var right = 0.0;
        for (var i = 0; i < cells.Length; i++)
        {
            var left = Math.Round(right);
            right += advances[i] * share;
            cells[i] = (int)(Math.Round(right) - left);
        }

        return cells;
    }
}
