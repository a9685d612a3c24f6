using Itex.Language.Files;
using Itex.Language.Projects;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Preview.Messages;

/// <summary>A line and a UTF-16 column, both counted from 0.</summary>
internal sealed record TextPosition(int Line, int Character);

internal sealed record TextRange(TextPosition Start, TextPosition End)
{
    public static TextRange Of(SourceText text, TextSpan span)
    {
        var lines = text.Lines.GetLinePositionSpan(span);
        return new(new(lines.Start.Line, lines.Start.Character), new(lines.End.Line, lines.End.Character));
    }
}

internal sealed record Location(FilePath File, TextRange Range)
{
    public static Location Of(SourceDocument document, TextSpan span) => new(document.Path, TextRange.Of(document.Text, span));
}
