using Itex.Language.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

/// <summary>Changes to the file of a finding.</summary>
/// <param name="IsSafe">It involves no guess and leaves a valid program's meaning alone, so <c>--fix</c> applies it.</param>
public sealed record Fix(string Title, ImmutableArray<TextChange> Changes, bool IsSafe)
{
    public static Fix Replace(TextSpan span, string text, string title, bool isSafe = false) => new(title, [new(span, text)], isSafe);
}

/// <summary>One mistake at one place.</summary>
public sealed record Finding(
    Rule Rule, SourceDocument Document, TextSpan Span, DiagnosticSeverity Severity, string Message, ImmutableArray<Fix> Fixes)
{
    public LinePositionSpan Lines => Document.Text.Lines.GetLinePositionSpan(Span);

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule.Descriptor, Document.LocationOf(Span), Severity, null, null, Message);
}
