using System.Drawing;
using System.Text;
using Itex.Runtime.Data;

namespace Itex.Runtime.Scenes;

/// <summary>The parameters of a text style that decide where characters go.</summary>
public sealed record TextFormat(TextFont Font, int MaxLength, int MaxRows)
{
    /// <summary>How rows line up: <c>justify</c>, else <c>anchor.Across()</c>.</summary>
    public Alignment Across { get; init; } = Alignment.Centre;

    /// <summary><c>yAlign</c>, inside <see cref="MinSize"/>.</summary>
    public Alignment Down { get; init; } = Alignment.Centre;

    public int Padding { get; init; }

    /// <summary><c>width</c> and <c>height</c>.</summary>
    public Size MinSize { get; init; }
}

/// <param name="Text">As shown: passwords masked, control codes gone.</param>
/// <param name="Bounds">From the component's top left, before rotation.</param>
public sealed record TextRow(string Text, Rectangle Bounds);

/// <param name="Cell">The character after the cursor, or a space at the end of the row.</param>
public sealed record TextCursor(Rectangle Cell, bool IsBlock);

/// <summary>A text component's value, cut to its style's limits and set in rows.</summary>
public sealed record TextLayout(TextFont Font, Size Size, ImmutableArray<TextRow> Rows, ImmutableArray<TextCursor> Cursors)
{
    private const int Password = 1, FirstVisibleCursor = 4, FirstBlockCursor = 6, LastCursor = 7;

    /// <summary>What a reader sees, with rows joined by a line feed.</summary>
    public string Shown => string.Join('\n', Rows.Select(row => row.Text));

    /// <param name="text">Decoded characters, with the codes 01 to 07 and line breaks still in them.</param>
    public static TextLayout Of(string text, TextFormat format, IMediaMetrics metrics)
    {
        var (lines, marks) = Split(PortEncoding.AsTyped(text), format);
        var (font, height) = (format.Font, format.Font.RowHeight);
        var widths = lines.ConvertAll(line => font.WidthOf(line, metrics));
        var cells = marks.ConvertAll(mark => CellOf(lines[mark.Row], mark.Index, font, metrics));
        for (var i = 0; i < marks.Count; i++)
        {
            widths[marks[i].Row] = Math.Max(widths[marks[i].Row], cells[i].Right);
        }

        var padding = Bounded(format.Padding);
        var inner = new Size(
            Math.Max(widths.Max(), Bounded(format.MinSize.Width) - (2 * padding)),
            Math.Max(lines.Count * height, Bounded(format.MinSize.Height) - (2 * padding)));
        var top = padding + format.Down.Of(inner.Height - (lines.Count * height));
        var rows = lines
            .Select((line, i) =>
                new TextRow(line, new(padding + format.Across.Of(inner.Width - widths[i]), top + (i * height), widths[i], height)))
            .ToImmutableArray();
        var cursors = marks.Select((mark, i) =>
            new TextCursor(cells[i] with { X = rows[mark.Row].Bounds.X + cells[i].X, Y = rows[mark.Row].Bounds.Y }, mark.IsBlock));
        return new(font, inner + new Size(2 * padding, 2 * padding), rows, [.. cursors]);
    }

    private static int Bounded(int length) => Math.Clamp(length, 0, Placement.MaxCoordinate);

    private static Rectangle CellOf(string line, int index, TextFont font, IMediaMetrics metrics)
    {
        var next = index < line.Length ? Rune.GetRuneAt(line, index).ToString() : "0";
        return new(font.WidthOf(line.AsSpan(0, index), metrics), 0, font.WidthOf(next, metrics), font.RowHeight);
    }

    private static (List<string> Lines, List<Mark> Marks) Split(string text, TextFormat format)
    {
        var (lines, marks, line) = (new List<string>(), new List<Mark>(), new StringBuilder());
        var (masked, shown, pairEnd) = (false, 0, -1);
        foreach (var rune in text.EnumerateRunes())
        {
            var code = rune.Value;
            var endsPair = code == pairEnd;
            pairEnd = -1;
            if (endsPair)
            {
                continue;
            }

            if (code is '\r' or '\n')
            {
                if (lines.Count + 1 >= format.MaxRows)
                {
                    break;
                }

                lines.Add(line.ToString());
                line.Clear();
                pairEnd = code == '\r' ? '\n' : '\r';
            }
            else if (code == Password)
            {
                masked = !masked;
            }
            else if (code is >= FirstVisibleCursor and <= LastCursor)
            {
                var mark = new Mark(lines.Count, line.Length, code >= FirstBlockCursor);
                if (marks.Count > 0 && marks[^1].Row == mark.Row && marks[^1].Index == mark.Index)
                {
                    marks.RemoveAt(marks.Count - 1);
                }

                marks.Add(mark);
            }
            else if (code >= ' ')
            {
                if (shown++ >= format.MaxLength)
                {
                    break;
                }

                line.Append(masked ? "*" : rune.ToString());
            }
        }

        lines.Add(line.ToString());
        return (lines, marks);
    }

    private readonly record struct Mark(int Row, int Index, bool IsBlock);
}
