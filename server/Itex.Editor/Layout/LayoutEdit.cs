using System.Globalization;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Layout;

/// <summary>The changes that move some components, or the reason why the text cannot say that.</summary>
public sealed class LayoutEdit
{
    internal const string NegativePosition = "A position cannot be left of or above the page: a minus sign would make it relative.";

    private readonly List<(SourceDocument Document, TextChange Change)> changes = [];

    /// <summary>Each file's changes, in text order. Empty when refused.</summary>
    public ILookup<SourceDocument, TextChange> Changes =>
        changes.Where(_ => Refusal is null).OrderBy(item => item.Change.Span.Start).ToLookup(item => item.Document, item => item.Change);

    public string? Refusal { get; private set; }

    internal static string PlaceOf(BoundCommand command) =>
        $"{command.Document.Path.Name}:{command.Document.LineOf(command.Syntax.Span.Start)}";

    internal static string Offset(double value) => value.ToString("+0.###;-0.###;+0", CultureInfo.InvariantCulture);

    internal void Refuse(string reason) => Refusal ??= reason;

    internal void Replace(BoundCommand command, TextSpan span, string text) => changes.Add((command.Document, new(span, text)));

    /// <summary>Adds to one coordinate of a command.</summary>
    internal void Shift(BoundCommand command, ExpressionSyntax coordinate, int by)
    {
        if (by != 0)
        {
            Replace(command, coordinate.Span, Shifted(command, coordinate, by));
        }
    }

    /// <summary>The text of a coordinate after adding to it. A relative one stays relative.</summary>
    internal string Shifted(BoundCommand command, ExpressionSyntax coordinate, int by)
    {
        var text = command.Document.Syntax.TextOf(coordinate);
        if (by == 0)
        {
            return text;
        }

        if (coordinate is not NumberSyntax number)
        {
            Refuse($"This position comes from the variable '{text}' ({PlaceOf(command)}), so change that instead.");
            return text;
        }

        if (number.Sign == Sign.None && number.Value + by < 0)
        {
            Refuse(NegativePosition);
        }

        return number.Sign == Sign.None ? (number.Value + by).ToString("0.###", CultureInfo.InvariantCulture) : Offset(number.Value + by);
    }

    /// <summary>On a line of its own if the command starts one, above any comment that suppresses a finding there.</summary>
    /// <param name="sharesLine">The author writes such a statement on the line of the command that follows it.</param>
    internal void InsertBefore(BoundCommand command, string statement, bool sharesLine = false)
    {
        var (text, start) = (command.Document.Text, command.Syntax.Span.Start);
        var line = text.Lines.GetLineFromPosition(start);
        if (text.StartsLine(start) && SuppressionComment.In(command.Document)
            .Find(comment => comment.Line == line.LineNumber && comment.Span.Start < line.Start) is { } suppression)
        {
            start = command.Document.Syntax.CommentAt(suppression.Span.Start + 1)!.Value.Start;
            line = text.Lines.GetLineFromPosition(start);
            sharesLine = false;
        }

        var indent = text.ToString(TextSpan.FromBounds(line.Start, start));
        var above = text.Lines[Math.Max(0, line.LineNumber - 1)];
        var lineEnd = text.ToString(TextSpan.FromBounds(above.End, above.EndIncludingLineBreak));
        var takesOwnLine = !sharesLine && string.IsNullOrWhiteSpace(indent) && lineEnd != "";
        Replace(command, new(start, 0), statement + (takesOwnLine ? lineEnd + indent : " "));
    }

    internal void Remove(BoundCommand command) =>
        changes.AddRange(StatementLines.Removal(command.Document.Text, [command.Syntax.Span]).Select(change => (command.Document, change)));

    internal void InsertAfter(BoundCommand command, string statement) =>
        Replace(command, new(command.Syntax.Span.End, 0),
            (command.Syntax.Terminator.IsMissing && command.Syntax.Body is null ? "; " : " ") + statement);

    /// <summary>A POSN with the letter case and spacing of a nearby one.</summary>
    internal static string Posn(BoundCommand? like, params IEnumerable<string> arguments)
    {
        var isTight = like?.Syntax is { Commas: [var comma, ..], Arguments: [_, var second, ..] } && second.Span.Start == comma + 1;
        return $"{like?.Syntax.Name ?? "POSN"}({string.Join(isTight ? "," : ", ", arguments)});";
    }
}
