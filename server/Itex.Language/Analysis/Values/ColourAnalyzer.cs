using Itex.Language.Analysis.Notation;
using Itex.Language.Catalogues;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Values;

internal sealed class ColourAnalyzer : Analyzer
{
    private static readonly Rule BadColour = new()
    {
        Code = "ITX0404",
        Name = "bad-colour",
        Severity = DiagnosticSeverity.Error,
        Summary = "A colour that is neither a known name nor six or eight hex digits.",
        Reason = "A near miss of a documented colour is an error. The vendor's full list is not at hand, so any other word gets a "
            + "warning.",
        Fact = "The word is a near miss of a colour that the guide or the online reference uses, or of a variable.",
        Bad = "STYLE(stLabel, Text) { col = yelow; }",
        Good = "STYLE(stLabel, Text) { col = yellow; }",
    };

    public override ImmutableArray<Rule> Rules => [BadColour];

    public override void Initialize(AnalysisContext context) => context.OnParameter(use =>
    {
        if (use is not { Parameter.Shape: ParameterShape.Colour, Text: { } word })
        {
            return;
        }

        if (use.Number is { HexDigits: not (6 or 8), Value: not 0 } number && (number.IsHex || (word.Length == 6 && word[0] == '0')))
        {
            var message = $@"{Wording.Quote(word)} is not a whole colour. Write \\RRGGBB, or \\AARRGGBB with the opacity first.";
            context.Report(BadColour, use.Document, use.Span, message, DiagnosticSeverity.Warning);
        }
        else if (use.Number is null && Catalogue.Colours.Find(word) is null && !context.Project.Config.Known.Colours.Contains(word)
            && !ValueAnalyzer.MayBeName(context, use))
        {
            ReportWord(context, use, word);
        }
    });

    private static void ReportWord(AnalysisContext context, ParameterUse use, string word)
    {
        var digits = word.TrimStart('#', '\\');
        if (digits.Length is 6 or 8 && digits.All(char.IsAsciiHexDigit))
        {
            // One backslash in an ordinary text is reported with the escapes.
            if (word[0] != '\\' || use.Place == ParameterPlace.Option)
            {
                var right = @"\\" + digits;
                context.Report(
                    SyntaxAnalyzer.Hex,
                    use.Document,
                    use.Span,
                    $"{Wording.Quote(word)} is not an iTex colour. Hex starts with two backslashes: '{right}'.",
                    Reporting.ErrorIf(word != digits),
                    Reporting.ChangeTo(use.Span, right));
            }
        }
        else if (ValueAnalyzer.MayBeUnseenName(context, use))
        {
            var message = $"{Wording.Quote(word)} is not a colour. That is fine only if it is a variable that is defined out of sight.";
            context.Report(BadColour, use.Document, use.Span, message, DiagnosticSeverity.Warning);
        }
        else if (Reporting.Nearest(word, Catalogue.Colours) is null && ValueAnalyzer.VariableMeant(context, use) is { } variable)
        {
            var message = $"{Wording.Quote(word)} is not a colour. Did you mean the variable {Wording.Quote(variable)}?";
            context.Report(BadColour, use.Document, use.Span, message, fixes: Reporting.ChangeTo(use.Span, variable));
        }
        else
        {
            context.ReportUnknown(BadColour, use.Document, use.Span, "a colour", Catalogue.Colours, "colours");
        }
    }
}
