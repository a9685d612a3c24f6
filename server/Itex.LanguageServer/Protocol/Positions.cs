using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace Itex.LanguageServer.Protocol;

/// <summary>Offsets to and from the protocol's lines and UTF-16 columns.</summary>
internal static class Positions
{
    /// <summary>A place past the end of its line, or of the text, means that end.</summary>
    public static int ToOffset(this SourceText text, Position position) => ItexText.OffsetOf(text, position.Line, position.Character);

    public static TextSpan ToSpan(this SourceText text, Range range)
    {
        var (start, end) = (text.ToOffset(range.Start), text.ToOffset(range.End));
        return TextSpan.FromBounds(Math.Min(start, end), Math.Max(start, end));
    }

    public static Position ToPosition(this SourceText text, int offset) => text.Lines.GetLinePosition(offset).ToPosition();

    public static Range ToRange(this SourceText text, TextSpan span) => text.Lines.GetLinePositionSpan(span).ToRange();

    public static Range ToRange(this LinePositionSpan span) => new(span.Start.ToPosition(), span.End.ToPosition());

    public static TextEdit ToEdit(this SourceText text, TextChange change) =>
        new() { Range = text.ToRange(change.Span), NewText = change.NewText ?? "" };

    private static Position ToPosition(this LinePosition position) => new(position.Line, position.Character);
}
