using System.Globalization;
using System.Text;
using Itex.Cli.Hosting;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

/// <summary>The line on which a span starts, clipped around it if long, and where the carets go under it.</summary>
internal readonly record struct Excerpt(string Text, int Indent, int Carets)
{
    private const int MaxLength = 120;
    private const int Lead = 40;
    private const string Ellipsis = "…";
    private const string Tab = "    ";

    public static Excerpt Of(SourceText text, TextSpan span)
    {
        var line = text.Lines.GetLineFromPosition(span.Start);
        var start = Math.Min(span.Start, line.End);
        var from = Boundary(text, Math.Max(line.Start, Math.Min(start - Lead, line.End - MaxLength)));
        var to = Boundary(text, Math.Min(line.End, from + MaxLength));
        var end = Math.Clamp(span.End, start, to);
        var before = (from > line.Start ? Ellipsis : "") + Shown(text, from, start);
        var marked = Shown(text, start, end);
        var after = Shown(text, end, to) + (to < line.End ? Ellipsis : "");
        return new(before + marked + after, Width(before), Math.Max(1, Width(marked)));
    }

    /// <summary>Prints it under a gutter, and returns the gutter's width.</summary>
    public int Write(Terminal terminal, int lineNumber, Ink ink)
    {
        var number = lineNumber.ToString(CultureInfo.InvariantCulture);
        var blank = new string(' ', number.Length);
        terminal.Write($" {number} | ", Ink.Blue).Line(Text);
        terminal.Write($" {blank} | ", Ink.Blue).Write(new(' ', Indent)).Line(new('^', Carets), ink);
        return number.Length;
    }

    private static int Boundary(SourceText text, int position) =>
        position > 0 && position < text.Length && char.IsSurrogatePair(text[position - 1], text[position]) ? position - 1 : position;

    private static string Shown(SourceText text, int start, int end) => text.ToString(TextSpan.FromBounds(start, end)).Replace("\t", Tab);

    private static int Width(string text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.NonSpacingMark)
            {
                width += IsWide(rune.Value) ? 2 : 1;
            }
        }

        return width;
    }

    // East Asian scripts and emoji take two cells.
    private static bool IsWide(int code) => code is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);
}
