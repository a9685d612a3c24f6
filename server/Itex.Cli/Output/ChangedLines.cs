using System.Text;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

/// <summary>The old lines from Start up to End give way to Added.</summary>
internal sealed record ChangedBlock(int Start, int End, List<string> Added)
{
    public int Growth => Added.Count - (End - Start);
}

/// <summary>The lines of a text, each with its line end, and the blocks of them that some changes replace.</summary>
internal sealed class ChangedLines
{
    private readonly string text;
    private readonly bool endsLinesAtLineFeedOnly;
    private readonly TextLineCollection table;

    /// <param name="changes">In order, and not overlapping.</param>
    /// <param name="endsLinesAtLineFeedOnly">As git and patch do, where a carriage return is part of its line.</param>
    public ChangedLines(string text, IReadOnlyList<TextChange> changes, bool endsLinesAtLineFeedOnly)
    {
        this.text = text;
        this.endsLinesAtLineFeedOnly = endsLinesAtLineFeedOnly;
        table = TableOf(text);
        Lines = Split(text);
        var pending = new Queue<TextChange>(changes);
        while (pending.Count > 0)
        {
            Add(WithoutEqualEnds(TakeBlock(pending)));
        }
    }

    public List<string> Lines { get; }

    public List<ChangedBlock> Blocks { get; } = [];

    private TextLineCollection TableOf(string content) => ItexText.Of(endsLinesAtLineFeedOnly ? content.Replace('\r', ' ') : content).Lines;

    private List<string> Split(string content) =>
    [
        .. TableOf(content)
            .Where(line => !line.SpanIncludingLineBreak.IsEmpty)
            .Select(line => content[line.Start..line.EndIncludingLineBreak]),
    ];

    /// <summary>Applies the next change, and those that share a line with it.</summary>
    private ChangedBlock TakeBlock(Queue<TextChange> pending)
    {
        var firstLine = table.IndexOf(pending.Peek().Span.Start);
        var lastLine = firstLine;
        var position = table[firstLine].Start;
        var changed = new StringBuilder();
        while (pending.TryPeek(out var change) && table.IndexOf(change.Span.Start) <= lastLine)
        {
            pending.Dequeue();
            changed.Append(text[position..change.Span.Start]).Append(change.NewText);
            position = change.Span.End;
            lastLine = table.IndexOf(position);
        }

        changed.Append(text[position..table[lastLine].EndIncludingLineBreak]);
        return new(firstLine, Math.Min(lastLine + 1, Lines.Count), Split(changed.ToString()));
    }

    private ChangedBlock WithoutEqualEnds(ChangedBlock block)
    {
        var most = Math.Min(block.End - block.Start, block.Added.Count);
        var leading = 0;
        while (leading < most && Lines[block.Start + leading] == block.Added[leading])
        {
            leading++;
        }

        var trailing = 0;
        while (leading + trailing < most && Lines[block.End - trailing - 1] == block.Added[^(trailing + 1)])
        {
            trailing++;
        }

        return new(block.Start + leading, block.End - trailing, block.Added[leading..^trailing]);
    }

    private void Add(ChangedBlock block)
    {
        if (Blocks is [.., var previous] && previous.End == block.Start)
        {
            previous.Added.AddRange(block.Added);
            Blocks[^1] = previous with { End = block.End };
        }
        else if (block.End > block.Start || block.Added.Count > 0)
        {
            Blocks.Add(block);
        }
    }
}
