using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Formatting;

/// <summary>Lines up the comments that end neighbouring lines.</summary>
internal sealed class CommentColumns
{
    // One long line would push all its neighbours' comments out of sight.
    private const int WidestCode = 80;

    private readonly List<List<(TextSpan Gap, int Column)>> groups = [];
    private int nextLine = -1;

    /// <summary>Notes the gap before a comment, and where the code before it ends once it is formatted.</summary>
    public void Add(TextSpan gap, int line, int column)
    {
        if (line != nextLine || column > WidestCode)
        {
            groups.Add([]);
        }

        groups[^1].Add((gap, column));
        nextLine = column > WidestCode ? -1 : line + 1;
    }

    public IEnumerable<(TextSpan Gap, int Width)> Widths() =>
        from comments in groups
        let widest = comments.Max(comment => comment.Column)
        from comment in comments
        select (comment.Gap, widest - comment.Column + 1);
}
