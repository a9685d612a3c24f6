using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Text;

/// <summary>
/// Source text whose lines end at CR, LF or CRLF only, as editors count them.
/// Roslyn's own text also breaks at U+0085, U+2028 and U+2029, which would shift every later position.
/// </summary>
public sealed class ItexText : SourceText
{
    private readonly string content;

    private ItexText(string content) => this.content = content;

    public override Encoding? Encoding => null;

    public override int Length => content.Length;

    public override char this[int position] => content[position];

    public static SourceText Of(string content) => new ItexText(content);

    public static SourceText Of(SourceText text) => text as ItexText ?? new ItexText(text.ToString());

    /// <summary>Lines and columns count from 0. A place past the end of its line, or of the text, means that end.</summary>
    public static int OffsetOf(SourceText text, int line, int column)
    {
        if (line >= text.Lines.Count)
        {
            return text.Length;
        }

        var span = text.Lines[Math.Max(line, 0)].Span;
        return span.Start + Math.Clamp(column, 0, span.Length);
    }

    public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        content.CopyTo(sourceIndex, destination, destinationIndex, count);

    public override string ToString() => content;

    public override string ToString(TextSpan span) => content.Substring(span.Start, span.Length);

    public override SourceText WithChanges(IEnumerable<TextChange> changes) => Of(base.WithChanges(changes));

    protected override TextLineCollection GetLinesCore() => new LineTable(this);

    private sealed class LineTable : TextLineCollection
    {
        private readonly ItexText text;
        private readonly List<int> starts = [0];

        public LineTable(ItexText text)
        {
            this.text = text;
            var content = text.content.AsSpan();
            for (var at = 0; content[at..].IndexOfAny('\r', '\n') is var found and >= 0;)
            {
                at += found + (content[(at + found)..].StartsWith("\r\n") ? 2 : 1);
                starts.Add(at);
            }
        }

        public override int Count => starts.Count;

        public override TextLine this[int index] =>
            TextLine.FromSpan(text, TextSpan.FromBounds(starts[index], index + 1 < starts.Count ? starts[index + 1] : text.Length));

        public override int IndexOf(int position)
        {
            var index = starts.BinarySearch(position);
            return index < 0 ? ~index - 1 : index;
        }

        public override LinePosition GetLinePosition(int position)
        {
            var line = IndexOf(position);
            return new(line, position - starts[line]);
        }
    }
}
