using System.Text;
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
        Summary = "A character that is saved as other bytes than the module's encode setting expects.",
        Reason = "With encode=s each byte is a character, so a degree sign saved as UTF-8 shows as two. An escape works however "
            + "the file is saved.",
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
            if (Ascii.IsValid(text.Raw) || document.Encoding.IsUtf16 || encoding.Value is not { } encode
                || document.Encoding.Suits(encode))
            {
                return;
            }

            var changes = new List<TextChange>();
            var at = text.ContentSpan.Start;
            foreach (var rune in text.Raw.EnumerateRunes())
            {
                if (!rune.IsAscii)
                {
                    changes.Add(new(new(at, rune.Utf16SequenceLength), StringEscapes.Write(rune, encode)));
                }

                at += rune.Utf16SequenceLength;
            }

            var saved = document.Encoding.Charset == Charset.Utf8 ? "UTF-8" : "Windows-1252";
            context.Report(
                Misread,
                document,
                changes[0].Span,
                $"{document.Quote(changes[0].Span)} is saved as {saved}, "
                + $"but with encode={encode} the module reads those bytes as something else. Write '{changes[0].NewText}'.",
                fixes: [new("Write the characters as escapes", [.. changes], IsSafe: false)]);
        });
    }
}
