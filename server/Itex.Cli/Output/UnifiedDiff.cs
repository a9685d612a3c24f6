using System.Text;
using Itex.Cli.Hosting;
using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Output;

/// <summary>
/// Prints changes as a unified diff. DiffPlex does not serve here. It finds the changes by comparing two texts, which takes
/// quadratic time when the formatter touches every line, while we know them already. It also drops the line ends that a patch needs.
/// </summary>
internal sealed class UnifiedDiff
{
    private const int Context = 3;
    private const string NoLineEnd = "\n\\ No newline at end of file\n";

    private readonly Terminal terminal;
    private readonly ChangedLines changed;

    /// <summary>How many more lines the new text has, before the next hunk.</summary>
    private int growth;

    private UnifiedDiff(Terminal terminal, ChangedLines changed)
    {
        this.terminal = terminal;
        this.changed = changed;
    }

    /// <summary>A screen gets readable text. A pipe or a file gets the file's own bytes, so that <c>git apply</c> takes the diff.</summary>
    /// <param name="changes">In order, and not overlapping.</param>
    public static void Write(Terminal terminal, string file, SourceDocument document, IReadOnlyList<TextChange> changes)
    {
        var changed = terminal.IsRedirected
            ? InBytes(document, changes)
            : new ChangedLines(document.Text.ToString(), changes, endsLinesAtLineFeedOnly: false);
        if (changed.Blocks.Count > 0)
        {
            new UnifiedDiff(terminal, changed).Write(file);
        }
    }

    /// <summary>The file as it is saved, with one character for each byte.</summary>
    private static ChangedLines InBytes(SourceDocument document, IReadOnlyList<TextChange> changes)
    {
        var withoutMark = document.Encoding with { HasByteOrderMark = false };
        var bytes = new StringBuilder(Encoding.Latin1.GetString(document.Encoding.Encode("")));
        var byteChanges = new List<TextChange>();
        var position = 0;
        foreach (var change in changes)
        {
            bytes.Append(Saved(document.Text.ToString(TextSpan.FromBounds(position, change.Span.Start))));
            var removed = Saved(document.Text.ToString(change.Span));
            byteChanges.Add(new(new(bytes.Length, removed.Length), Saved(change.NewText ?? "")));
            bytes.Append(removed);
            position = change.Span.End;
        }

        bytes.Append(Saved(document.Text.ToString(TextSpan.FromBounds(position, document.Text.Length))));
        return new(bytes.ToString(), byteChanges, endsLinesAtLineFeedOnly: true);

        string Saved(string text) => Encoding.Latin1.GetString(withoutMark.Encode(text));
    }

    private static string Range(int index, int count) => $"{(count == 0 ? index : index + 1)},{count}";

    private void Write(string file)
    {
        // A tab tells patch where a name with spaces ends.
        var name = file.Contains(' ') ? file + '\t' : file;
        terminal.Line($"--- a/{name}", Ink.Bold);
        terminal.Line($"+++ b/{name}", Ink.Bold);
        var hunk = new List<ChangedBlock>();
        foreach (var block in changed.Blocks)
        {
            if (hunk.Count > 0 && block.Start - hunk[^1].End > 2 * Context)
            {
                WriteHunk(hunk);
                hunk.Clear();
            }

            hunk.Add(block);
        }

        WriteHunk(hunk);
    }

    private void WriteHunk(List<ChangedBlock> blocks)
    {
        var lines = changed.Lines;
        var start = Math.Max(0, blocks[0].Start - Context);
        var end = Math.Min(lines.Count, blocks[^1].End + Context);
        var hunkGrowth = blocks.Sum(block => block.Growth);
        terminal.Line($"@@ -{Range(start, end - start)} +{Range(start + growth, end - start + hunkGrowth)} @@", Ink.Cyan);
        foreach (var block in blocks)
        {
            WriteLines(' ', lines[start..block.Start], Ink.Plain);
            WriteLines('-', lines[block.Start..block.End], Ink.Red);
            WriteLines('+', block.Added, Ink.Green);
            start = block.End;
        }

        WriteLines(' ', lines[start..end], Ink.Plain);
        growth += hunkGrowth;
    }

    private void WriteLines(char mark, List<string> lines, Ink ink)
    {
        if (terminal.IsRedirected)
        {
            var marked = lines.Select(line => line.EndsWith('\n') ? mark + line : mark + line + NoLineEnd);
            terminal.WriteBytes(Encoding.Latin1.GetBytes(string.Concat(marked)));
            return;
        }

        foreach (var line in lines)
        {
            var content = line.TrimEnd('\r', '\n');
            terminal.Write(mark + content, ink).Writer.Write(content.Length == line.Length ? NoLineEnd : "\n");
        }
    }
}
