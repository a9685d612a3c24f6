using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Syntax.Parsing;

/// <summary>Collects the errors of one text, and leaves out those that only echo another.</summary>
internal sealed class ErrorLog(string text)
{
    private readonly List<SyntaxError> errors = [];
    private readonly List<TextSpan> quietLines = [];
    private int quietUntil = -1;
    private SyntaxError? limit;

    /// <summary>For an error that leaves the rest of its line readable.</summary>
    public void Add(SyntaxError error)
    {
        if (errors.Count < Limits.SyntaxErrorsPerFile)
        {
            errors.Add(error);
        }
        else
        {
            limit ??= new(SyntaxErrorKind.Limit, error.Span, FormattableString.Invariant(
                $"This file has more than {Limits.SyntaxErrorsPerFile:N0} syntax errors, the limit. The rest are not listed."));
        }
    }

    /// <summary>With a quote missing, what is text and what is code is a guess for the whole line.</summary>
    public void AddAndQuietLine(SyntaxError error)
    {
        if (limit is null && !(quietLines.Count > 0 && quietLines[^1].IntersectsWith(error.Span.Start)))
        {
            var start = text.AsSpan(0, error.Span.Start).LastIndexOfAny('\r', '\n') + 1;
            quietLines.Add(TextSpan.FromBounds(start, LineEnd(error.Span.Start)));
            Add(error);
        }
    }

    /// <summary>The parser's errors: after one that loses the thread, the rest of the line is not reported.</summary>
    public void AddUnlessEcho(SyntaxError error, bool losesThread)
    {
        if (error.Span.Start > quietUntil)
        {
            Add(error);
            if (losesThread)
            {
                QuietRestOfLine(error.Span.Start);
            }
        }
    }

    public void QuietRestOfLine(int position) => quietUntil = position > quietUntil ? LineEnd(position) : quietUntil;

    /// <summary>The text past a limit is not read, so nothing else that is wrong with it can be trusted.</summary>
    public void Refuse(TextSpan span, string message)
    {
        errors.Clear();
        errors.Add(new(SyntaxErrorKind.Limit, span, message));
        quietLines.Clear();
        limit = null;
        quietUntil = int.MaxValue;
    }

    public ImmutableArray<SyntaxError> ToSortedArray()
    {
        if (errors.Count == 0)
        {
            return [];
        }

        var kept = errors.Where(error =>
            error.Kind == SyntaxErrorKind.MissingQuote || !quietLines.Exists(line => line.IntersectsWith(error.Span.Start)));
        return [.. (limit is null ? kept : kept.Append(limit)).OrderBy(error => error.Span.Start)];
    }

    private int LineEnd(int position) =>
        text.AsSpan(position).IndexOfAny('\r', '\n') is var length and >= 0 ? position + length : text.Length;
}
