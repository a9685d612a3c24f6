using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Text;

public static class LineBreaks
{
    /// <summary>Only white space stands before the position on its line.</summary>
    public static bool StartsLine(this SourceText text, int position)
    {
        while (position > 0 && text[position - 1] is ' ' or '\t')
        {
            position--;
        }

        return position == 0 || text[position - 1] is '\r' or '\n';
    }

    /// <summary>The line end to use for a new line: that of the line at hand, else of the one before, else LF.</summary>
    public static string LineBreakAt(this SourceText text, int position)
    {
        var number = text.Lines.IndexOf(position);
        var line = text.Lines[number == text.Lines.Count - 1 && number > 0 ? number - 1 : number];
        return line.End == line.EndIncludingLineBreak ? "\n" : text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak));
    }
}
