using System.Text;
using Itex.Cli.Hosting;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

/// <summary>
/// Prints changes as a unified diff. It works from the changes, where a diff library would compare the two texts:
/// that is quadratic when the formatter touches every line.
/// </summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <param name="changes">In order, and not overlapping.</param>
    public static void Write(Terminal terminal, string file, SourceText text, IReadOnlyList<TextChange> changes)
    {
        var lines = Split(text);
        var blocks = BlocksOf(text, lines, changes);
        if (blocks.Count == 0)
        {
            return;
        }

        terminal.Line($"--- a/{file}", Ink.Bold);
        terminal.Line($"+++ b/{file}", Ink.Bold);
        var growth = 0;
        for (int first = 0, next = 1; first < blocks.Count; first = next++)
        {
            while (next < blocks.Count && blocks[next].Start - blocks[next - 1].End <= 2 * Context)
            {
                next++;
            }

            growth += WriteHunk(terminal, lines, blocks[first..next], growth);
        }
    }

    private static int WriteHunk(Terminal terminal, List<string> lines, List<Block> blocks, int shift)
    {
        var start = Math.Max(0, blocks[0].Start - Context);
        var end = Math.Min(lines.Count, blocks[^1].End + Context);
        var growth = blocks.Sum(block => block.Added.Count - (block.End - block.Start));
        terminal.Line($"@@ -{Range(start, end - start)} +{Range(start + shift, end - start + growth)} @@", Ink.Cyan);
        foreach (var block in blocks)
        {
            WriteLines(terminal, ' ', lines[start..block.Start], Ink.Plain);
            WriteLines(terminal, '-', lines[block.Start..block.End], Ink.Red);
            WriteLines(terminal, '+', block.Added, Ink.Green);
            start = block.End;
        }

        WriteLines(terminal, ' ', lines[start..end], Ink.Plain);
        return growth;

        static string Range(int index, int count) => $"{(count == 0 ? index : index + 1)},{count}";
    }

    private static void WriteLines(Terminal terminal, char mark, List<string> lines, Ink ink)
    {
        foreach (var line in lines)
        {
            var content = line.TrimEnd('\r', '\n');
            terminal.Write(mark + content, ink).Writer.Write((line.Length - content.Length) switch
            {
                0 => "\n\\ No newline at end of file\n",
                1 => "\n",
                _ => "\r\n",
            });
        }
    }

    private static List<Block> BlocksOf(SourceText text, List<string> lines, IReadOnlyList<TextChange> changes)
    {
        var blocks = new List<Block>();
        for (var i = 0; i < changes.Count;)
        {
            var start = text.Lines.IndexOf(changes[i].Span.Start);
            var (last, position, changed) = (start, text.Lines[start].Start, new StringBuilder());
            for (; i < changes.Count && text.Lines.IndexOf(changes[i].Span.Start) <= last; i++)
            {
                changed.Append(text.ToString(TextSpan.FromBounds(position, changes[i].Span.Start))).Append(changes[i].NewText);
                position = changes[i].Span.End;
                last = text.Lines.IndexOf(position);
            }

            changed.Append(text.ToString(TextSpan.FromBounds(position, text.Lines[last].EndIncludingLineBreak)));
            var block = Trim(new(start, Math.Min(last + 1, lines.Count), Split(SourceText.From(changed.ToString()))), lines);
            if (blocks is [.., var previous] && previous.End == block.Start)
            {
                previous.Added.AddRange(block.Added);
                blocks[^1] = previous with { End = block.End };
            }
            else if (block.End > block.Start || block.Added.Count > 0)
            {
                blocks.Add(block);
            }
        }

        return blocks;
    }

    private static Block Trim(Block block, List<string> lines)
    {
        var (start, end, added) = block;
        var (from, to) = (0, added.Count);
        for (; start < end && from < to && lines[start] == added[from]; from++)
        {
            start++;
        }

        for (; start < end && from < to && lines[end - 1] == added[to - 1]; to--)
        {
            end--;
        }

        return new(start, end, added[from..to]);
    }

    private static List<string> Split(SourceText text) =>
        [.. text.Lines.Where(line => !line.SpanIncludingLineBreak.IsEmpty).Select(line => text.ToString(line.SpanIncludingLineBreak))];

    /// <summary>The old lines from Start up to End give way to Added.</summary>
    private sealed record Block(int Start, int End, List<string> Added);
}
