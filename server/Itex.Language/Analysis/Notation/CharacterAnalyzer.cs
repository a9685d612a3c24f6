using System.Text;
using Itex.Language.Files;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Notation;

internal sealed class CharacterAnalyzer : Analyzer
{
    private static readonly Rule Misread = new()
    {
        Code = "ITX0109",
        Name = "character-encoding",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A character that is saved as other bytes than the module's encode setting expects, cannot be saved, or was lost.",
        Reason = "With encode=s each byte is a character, so a degree sign saved as UTF-8 shows as two. An escape works however "
            + "the file is saved. U+FFFD marks a character that an editor lost by reading a Windows-1252 file as UTF-8.",
        Bad = """
            // Saved as UTF-8.
            LOAD(RS2, "21°C");
            """,
        Good = """
            LOAD(RS2, "21\\B0C");
            """,
    };

    public override ImmutableArray<Rule> Rules => [Misread];

    public override void Initialize(AnalysisContext context)
    {
        var encoding = new Lazy<string?>(() => SystemSettings.EncodingOf(context.Model));
        context.OnUnusualText((document, text) =>
        {
            // A UTF-16 file has one warning for all of it.
            if (!Ascii.IsValid(text.Raw) && !document.Encoding.IsUtf16)
            {
                CheckText(context, document, text, encoding.Value);
            }
        });
        context.OnDocument(document => ReportReplaced(context, document));
        context.OnDocument(document =>
        {
            foreach (var comment in document.Encoding.Charset == Charset.Windows1252 ? document.Syntax.Comments : [])
            {
                if (Find(document, comment.Span, rune => !document.Encoding.Holds(rune)) is [var (span, _), ..])
                {
                    context.Report(Misread, document, span, $"{WouldBeLost(document, span)} Spell it out.");
                }
            }
        });
    }

    /// <summary>Reports the first U+FFFD of each line: what an editor saves for a byte that it could not read.</summary>
    private static void ReportReplaced(AnalysisContext context, SourceDocument document)
    {
        var text = document.Text.ToString();
        var mark = ReplacementIn(document);
        var at = document.Problem is null ? text.IndexOf(mark, StringComparison.Ordinal) : -1;
        while (at >= 0)
        {
            const string Message = "A character was lost here: the file holds U+FFFD (bytes EF BF BD) in its place. An editor writes that "
                + "when it reads a Windows-1252 file as UTF-8, as Replace in Files can. Type the character again, in a text as an escape.";
            context.Report(Misread, document, new(at, mark.Length), Message);
            at = text.IndexOf(mark, document.Text.Lines.GetLineFromPosition(at).End, StringComparison.Ordinal);
        }
    }

    // Where other Windows-1252 characters remain, its three bytes are read as three characters.
    private static string ReplacementIn(SourceDocument document) =>
        document.Encoding.Charset == Charset.Windows1252 ? "\u00EF\u00BF\u00BD" : "\uFFFD";

    /// <param name="encode">Null where the text does not say.</param>
    private static void CheckText(AnalysisContext context, SourceDocument document, StringSyntax text, string? encode)
    {
        // An escape for the replacement would only hide the loss.
        if (text.Raw.Contains(ReplacementIn(document), StringComparison.Ordinal))
        {
            return;
        }

        var isMisread = encode is not null && !document.Encoding.Suits(encode);
        var found = Find(document, text.ContentSpan, rune => isMisread || !document.Encoding.Holds(rune));
        if (found is not [var (span, first), ..])
        {
            return;
        }

        ImmutableArray<TextChange> changes =
            [.. found.Select(one => new TextChange(one.Span, StringEscapes.Write(one.Rune, encode ?? "w")))];
        var saved = document.Encoding.Charset == Charset.Utf8 ? "UTF-8" : "Windows-1252";
        var fault = document.Encoding.Holds(first)
            ? $"{document.Quote(span)} is saved as {saved}, but with encode={encode} the module reads those bytes as something else."
            : WouldBeLost(document, span);
        Fix fix = new("Write the characters as escapes", changes, IsSafe: false);
        context.Report(Misread, document, span, $"{fault} Write '{changes[0].NewText}'.", fixes: [fix]);
    }

    private static string WouldBeLost(SourceDocument document, TextSpan span) =>
        $"This file is Windows-1252, which lacks {document.Quote(span)}, so it would be saved as '?'.";

    /// <summary>The characters beyond ASCII that pass a test.</summary>
    private static List<(TextSpan Span, Rune Rune)> Find(SourceDocument document, TextSpan within, Func<Rune, bool> test)
    {
        var found = new List<(TextSpan, Rune)>();
        var at = within.Start;
        foreach (var rune in document.Text.ToString().AsSpan(within.Start, within.Length).EnumerateRunes())
        {
            if (!rune.IsAscii && test(rune))
            {
                found.Add((new(at, rune.Utf16SequenceLength), rune));
            }

            at += rune.Utf16SequenceLength;
        }

        return found;
    }
}
