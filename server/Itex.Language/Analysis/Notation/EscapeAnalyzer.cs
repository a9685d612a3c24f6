using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Notation;

internal sealed class EscapeAnalyzer : Analyzer
{
    private static readonly Rule Broken = new()
    {
        Code = "ITX0107",
        Name = "bad-escape",
        Severity = DiagnosticSeverity.Warning,
        Summary = "Two backslashes in a text that start no escape.",
        Reason = "An escape is \\\\HH, \\\\wHHHH, or \\\\m and the bytes of a UTF-8 character. Anything else does not give what "
            + "was meant.",
        Bad = """
            LOAD(RS2, "Done\\D");
            """,
        Good = """
            LOAD(RS2, "Done\\0D");
            """,
    };

    private static readonly Rule Foreign = new()
    {
        Code = "ITX0108",
        Name = "foreign-escape",
        Severity = DiagnosticSeverity.Warning,
        Summary = "An escape with one backslash, or one from C such as \\n.",
        Reason = "The module takes one backslash as itself, so it would show or send the backslash and the letters.",
        Bad = """
            LOAD(RS2, "Done\r\n");
            """,
        Good = """
            LOAD(RS2, "Done\\0D\\0A");
            """,
    };

    public override ImmutableArray<Rule> Rules => [Broken, Foreign];

    public override void Initialize(AnalysisContext context) => context.OnUnusualText((document, text) =>
    {
        var raw = text.Raw;
        var start = text.ContentSpan.Start;
        var slips = new List<TextChange>();
        var at = 0;
        foreach (var escape in text.Escapes)
        {
            FindSlips(raw, at, escape.Span.Start - start, start, slips);
            at = escape.Span.End - start;
            if (escape.Kind == Syntax.EscapeKind.Broken)
            {
                ReportBroken(context, document, escape);
            }
        }

        FindSlips(raw, at, raw.Length, start, slips);
        if (slips is [var first, ..])
        {
            context.Report(
                Foreign,
                document,
                first.Span,
                $"{document.Quote(first.Span)} is no escape in iTex. Write {Wording.Quote(first.NewText)}, "
                + "with two backslashes and hex digits.",
                fixes: [new("Write the escapes as iTex does", [.. slips], IsSafe: false)]);
        }
    });

    private static void ReportBroken(AnalysisContext context, SourceDocument document, StringEscape escape)
    {
        var written = escape.Value;
        var (length, meant) = Translate(written.AsSpan(2));
        var advice = length > 0 ? $"Write '{meant}'." : written switch
        {
            [_, _, 'w' or 'W', ..] => @"After \\w come four hex digits, as in \\w20AC.",
            [_, _, 'm' or 'M', ..] => @"After \\m come the UTF-8 bytes of one character, as in \\mC2B0.",
            _ => @"After \\ come two hex digits, as in \\0D; a backslash itself is \\5C.",
        };
        context.Report(
            Broken,
            document,
            escape.Span,
            $"{Wording.Quote(written)} is not an escape. {advice}",
            fixes: Reporting.ChangeTo(escape.Span, meant));
    }

    private static void FindSlips(string raw, int from, int to, int offset, List<TextChange> slips)
    {
        for (var at = from; at < to; at++)
        {
            if (raw[at] == '\\' && Translate(raw.AsSpan(at + 1, to - at - 1)) is (var length, { } meant))
            {
                slips.Add(new(new(offset + at, length + 1), meant));
                at += length;
            }
        }
    }

    /// <summary>What follows a backslash in another language, as an iTex escape.</summary>
    private static (int Length, string? Escape) Translate(ReadOnlySpan<char> text) => text switch
    {
        ['r', '\\', 'n', ..] => (3, CodeOf("lineBreak")),
        ['n', ..] => (1, CodeOf("lineBreak")),
        ['r', ..] => (1, CodeOf("carriageReturn")),
        ['t', ..] => (1, CodeOf("tab")),
        ['x', .. var rest] when StartsHex(rest, 2) => (3, $@"\\{rest[..2]}"),
        ['u' or 'w', .. var rest] when StartsHex(rest, 4) => (5, $@"\\w{rest[..4]}"),
        ['m', .. var rest] when StartsHex(rest, 4) => (5, $@"\\m{rest[..4]}"),
        _ when StartsHex(text, 2) => (2, $@"\\{text[..2]}"),
        _ => (0, null),
    };

    private static string CodeOf(string escape) => Catalogue.Escapes.Find(escape)!.Code;

    private static bool StartsHex(ReadOnlySpan<char> text, int digits) =>
        text.Length >= digits && int.TryParse(text[..digits], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out _);
}
