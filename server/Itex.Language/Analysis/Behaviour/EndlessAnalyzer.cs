using Itex.Language.Analysis.Modules;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Behaviour;

/// <summary>Checks what a program does without end.</summary>
internal sealed class EndlessAnalyzer : Analyzer
{
    private static readonly Rule Recursion = new()
    {
        Code = "ITX0805",
        Name = "endless-recursion",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A function that always calls itself, directly or through others.",
        Reason = "Calls nest only so deep, and then the program stops. LOOP or a timer repeats without nesting.",
        Bad = "FUNC(fnPoll) { WAIT(100); RUN(fnPoll); }",
        Good = "FUNC(fnPoll) { LOOP(lpPoll, FOREVER) { WAIT(100); } }",
    };

    private static readonly Rule Wear = new()
    {
        Code = "ITX0806",
        Name = "eeprom-wear",
        Severity = DiagnosticSeverity.Warning,
        Summary = "An EEPROM variable that is written on every pass of an endless loop.",
        Reason = "EEPROM stands only so many writes. Write it when the value has changed.",
        Bad = """
            VAR(level, 0, U16E);
            LOOP(lpMain, FOREVER) { LOAD(level, ADC1); }
            """,
        Good = """
            VAR(level, 0, U16);
            LOOP(lpMain, FOREVER) { LOAD(level, ADC1); }
            """,
    };

    public override ImmutableArray<Rule> Rules => [Recursion, Wear];

    public override void Initialize(AnalysisContext context)
    {
        List<BoundCommand> functions = [], loops = [], exits = [];
        context.OnCommand("FUNC", functions.Add);
        context.OnCommand("LOOP", loops.Add);
        context.OnCommand("EXIT", exits.Add);
        context.OnCommand("RESET", exits.Add);
        context.OnEnd(() =>
        {
            // With a brace missing, what is inside what is a guess.
            if (!context.Project.Documents.Any(document => document.Syntax.HasErrors))
            {
                var leaves = Flow.Causes(context.Model, exits);
                FindRecursion(context, functions, leaves);
                FindWear(context, loops.FindAll(loop => Flow.IsEndless(loop) && leaves[loop.Order] is null));
            }
        });
    }

    // Depth first, with a stack of its own: a chain of calls can be as long as the program.
    private static void FindRecursion(AnalysisContext context, List<BoundCommand> functions, BoundCommand?[] leaves)
    {
        var (seen, open) = (new bool[leaves.Length], new bool[leaves.Length]);
        var depths = new int[leaves.Length];
        var path = new Stack<(BoundCommand Function, IEnumerator<Reference> Calls)>();
        foreach (var function in functions)
        {
            for (Enter(function); path.TryPeek(out var top);)
            {
                if (!top.Calls.MoveNext())
                {
                    open[path.Pop().Function.Order] = false;
                    MeasureDepth(context, top.Function, depths);
                }
                else if (top.Calls.Current is var call && Flow.Callee(call) is { } callee && open[callee.Order])
                {
                    var how = callee == top.Function ? "itself" : $"itself through {Wording.Quote(top.Function.Declaration?.Name)}";
                    context.Report(
                        Recursion,
                        call.Document,
                        call.Span,
                        $"{Wording.Quote(call.Name)} always calls {how}, without end. Call it inside an IF, or use a LOOP.");
                }
                else
                {
                    Enter(Flow.Callee(call));
                }
            }
        }

        void Enter(BoundCommand? function)
        {
            if (function is not null && !seen[function.Order] && leaves[function.Order] is null)
            {
                seen[function.Order] = open[function.Order] = true;
                path.Push((function, CallsOf(context.Model, function).GetEnumerator()));
            }
        }
    }

    /// <summary>Notes how deep a function's calls go, once that is known for the functions that it calls.</summary>
    private static void MeasureDepth(AnalysisContext context, BoundCommand function, int[] depths)
    {
        var (depth, most) = (1, Catalogue.Limit("nestingDepth").Value);
        foreach (var call in CallsOf(context.Model, function))
        {
            depth = Math.Max(depth, Flow.Callee(call) is { } callee ? depths[callee.Order] + 1 : 0);
        }

        depths[function.Order] = depth;
        if (depth == most + 1 && function.Declaration is { } name)
        {
            var message = $"The calls from {Wording.Quote(name.Name)} go {Reporting.Figure(depth)} deep, "
                + $"and the module may allow only {Reporting.Figure(most)}.";
            context.Report(LimitAnalyzer.TooDeep, function.Document, name.Span, message);
        }
    }

    private static IEnumerable<Reference> CallsOf(SemanticModel model, BoundCommand function) =>
        Flow.AlwaysRun(model, function).Where(command => command.Is("RUN")).SelectMany(command => command.References);

    private static void FindWear(AnalysisContext context, List<BoundCommand> loops)
    {
        var seen = new HashSet<BoundCommand>();
        var pending = new Stack<BoundCommand>(loops);
        while (pending.TryPop(out var owner))
        {
            foreach (var reference in Flow.AlwaysRun(context.Model, owner).Where(seen.Add).SelectMany(command => command.References))
            {
                if (Flow.Callee(reference) is { } callee && seen.Add(callee))
                {
                    pending.Push(callee);
                }
                else if (reference is { Role: ReferenceRole.Write, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } variable }
                    && variable.Style?.Word("location") == "EEPROM")
                {
                    var message = $"{Wording.Quote(reference.Name)} is in EEPROM, "
                        + "which wears out if an endless loop writes it on every pass. Write it inside an IF.";
                    context.Report(Wear, reference.Document, reference.Span, message);
                }
            }
        }
    }
}
