using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Modules;

/// <summary>Finds where a program relies on a fact that the user's module has answered otherwise than the simulator.</summary>
internal sealed class AnswerAnalyzer : Analyzer
{
    private const string Program = """
        VAR(varLeft, 0, S16);
        CALC(varLeft, varLeft, 3, "%");
        //- itex-module.json

        """;

    private static readonly Rule Differs = new()
    {
        Code = "ITX0708",
        Name = "module-differs",
        Severity = DiagnosticSeverity.Warning,
        Summary = "Something that your module does otherwise than the simulator.",
        Reason = "No document describes it, and your module gave 'itex probe' another answer than the simulator gives. The preview "
            + "and the tests may be wrong here. If the module gave no answer at all, this is only information.",
        Bad = Program + """{ "version": 1, "answers": { "calc-remainder-negative": "1" } }""",
        Good = Program + """{ "version": 1, "answers": { "calc-remainder-negative": "-2" } }""",
    };

    public override ImmutableArray<Rule> Rules => [Differs];

    public override void Initialize(AnalysisContext context)
    {
        var answers = context.Project.Answers.Answers;
        if (answers.Count == 0)
        {
            return;
        }

        // An answer is stronger evidence than the lack of one, so it comes first for each fact.
        var differing = Question.All
            .Where(question => !question.Varies && answers.TryGetValue(question.Name, out var answer) && answer != question.Answer)
            .OrderBy(question => answers[question.Name] is null)
            .ToLookup(question => question.Fact);
        if (differing.Count == 0)
        {
            return;
        }

        context.OnCommand(command =>
        {
            foreach (var fact in ReliedFacts.Of(command).Distinct().Where(differing.Contains))
            {
                if (differing[fact].FirstOrDefault(question => EdgeQuestions.CanMatter(question, command)) is { } first)
                {
                    Report(context, command, first, answers[first.Name]);
                }
            }
        });
    }

    private static void Report(AnalysisContext context, BoundCommand command, Question question, string? answer)
    {
        var module = answer is null ? "gave no answer" : $"answered {Wording.Quote(answer)}";
        var simulator = question.Answer is null ? "stops" : $"answers {Wording.Quote(question.Answer)}";
        var message = $"This may run otherwise on your module than in the simulator. For {question.Asks}, "
            + $"the module {module}, and the simulator {simulator}.";
        var severity = answer is null ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning;
        context.Report(Differs, command.Document, command.Syntax.NameToken.Span, message, severity);
    }
}
