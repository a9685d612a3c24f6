using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Notation;

/// <summary>Reports what the parser found.</summary>
internal sealed class SyntaxAnalyzer : Analyzer
{
    private static readonly Rule General = new()
    {
        Code = "ITX0101",
        Name = "syntax",
        Severity = DiagnosticSeverity.Error,
        Summary = "Text that is not iTex, such as a missing semicolon, bracket or quote.",
        Reason = "The module stops at the first command that it cannot read.",
        Fact = "Each command and parameter ends with a semicolon, and has its brackets and quotes (guide, 1.3).",
        Bad = """
            WAIT(100)
            WAIT(200);
            """,
        Good = """
            WAIT(100);
            WAIT(200);
            """,
    };

    private static readonly Rule Quotes = new()
    {
        Code = "ITX0102",
        Name = "wrong-quotes",
        Severity = DiagnosticSeverity.Error,
        Summary = "Curly quotes, single quotes, or a quote escaped as in C.",
        Reason = "Text goes in straight double quotes, and a quote inside it is \\\\22. Word processors curl quotes as you type.",
        Fact = "Text, methods and paths stand in straight double quotes (guide, 1.3).",
        Bad = "LOAD(RS2, “Ready”);",
        Good = """
            LOAD(RS2, "Ready");
            """,
    };

    public static readonly Rule Hex = new()
    {
        Code = "ITX0103",
        Name = "hex-notation",
        Severity = DiagnosticSeverity.Error,
        Summary = "A hex number or colour written with # or one backslash.",
        Reason = "In iTex hex starts with two backslashes.",
        Fact = "A hex number or colour starts with two backslashes (guide, 1.4.2 and 2.1).",
        Bad = "STYLE(stPage, Page) { back = #FF8000; }",
        Good = """
            STYLE(stPage, Page) { back = \\FF8000; }
            """,
    };

    private static readonly Rule Foreign = new()
    {
        Code = "ITX0104",
        Name = "foreign-statement",
        Severity = DiagnosticSeverity.Error,
        Summary = "An assignment, a sum or an IF written as in C.",
        Reason = "iTex has only commands: LOAD assigns, CALC does sums, and IF holds its branches inside its parentheses.",
        Fact = "Values change through LOAD and CALC, and IF takes its test and branches as its argument (online reference).",
        Bad = """
            VAR(count, 0, U8);
            count = count + 1;
            """,
        Good = """
            VAR(count, 0, U8);
            CALC(count, count, 1, "+");
            """,
    };

    private static readonly Rule OddSpace = new()
    {
        Code = "ITX0105",
        Name = "odd-space",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A no-break space or another invisible character between words.",
        Reason = "It comes with text copied from a web page or a PDF, and the module may not read it as a space.",
        Bad = "WAIT( 100); // A no-break space stands before 100.",
        Good = "WAIT(100);",
    };

    private static readonly Rule Semicolon = new()
    {
        Code = "ITX0106",
        Name = "semicolon-before-body",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A semicolon between a command and its body.",
        Reason = "One of the vendor's samples has it, but nothing says that every firmware accepts it.",
        Bad = """
            FUNC(fnPause);
            {
                WAIT(100);
            }
            """,
        Good = """
            FUNC(fnPause)
            {
                WAIT(100);
            }
            """,
    };

    public override ImmutableArray<Rule> Rules => [General, Quotes, Hex, Foreign, OddSpace, Semicolon];

    public override void Initialize(AnalysisContext context) => context.OnDocument(document =>
    {
        foreach (var error in document.Syntax.Errors.Where(error => !error.IsInStruct))
        {
            var (message, repair) = AdviceFor(error, document.Syntax, context.Model);
            context.Report(
                RuleOf(error.Kind),
                document,
                error.Span,
                message,
                Reporting.ErrorIf(!error.IsWarning),
                repair is null ? [] : [new(repair.Title, repair.Changes, repair.IsSafe)]);
        }
    });

    // The parser cannot know which names hold text.
    private static (string, SyntaxRepair?) AdviceFor(SyntaxError error, SyntaxTree tree, SemanticModel model) =>
        error.Kind == SyntaxErrorKind.Assignment
        && tree.Root.NodeAt(error.Span.Start) is SettingSyntax { EqualsToken.IsMissing: false } line
            ? Assignment.Rewrite(
                tree.Text.ToString(),
                error.Span,
                TextSpan.FromBounds(line.Span.Start, line.EqualsToken.Start),
                line.Values,
                name => model.Find(name) is { } symbol && (symbol.Is(EntityKinds.Text) || symbol.Style?.Word("type") == "TEXT"))
            : (error.Message, error.Repair);

    private static Rule RuleOf(SyntaxErrorKind kind) => kind switch
    {
        SyntaxErrorKind.CurlyQuotes or SyntaxErrorKind.SingleQuotes or SyntaxErrorKind.BackslashQuote => Quotes,
        SyntaxErrorKind.SingleBackslash or SyntaxErrorKind.HashColour => Hex,
        SyntaxErrorKind.Assignment or SyntaxErrorKind.Arithmetic or SyntaxErrorKind.BracedIf => Foreign,
        SyntaxErrorKind.NoBreakSpace => OddSpace,
        SyntaxErrorKind.SemicolonBeforeBody => Semicolon,
        SyntaxErrorKind.Limit => DocumentAnalyzer.ToolLimit,
        _ => General,
    };
}
