using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

/// <summary>Checks definitions that stand inside a function or a handler, where a misplaced brace can put them.</summary>
internal static class NestingCheck
{
    public static readonly Rule Nested = new()
    {
        Code = "ITX0209",
        Name = "nested-definition",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A FUNC inside another function, or any definition inside a function that never runs, whose name is used outside.",
        Reason = "The name exists only once the outer function has run, and a use before that stops the program. Usually a '}' is "
            + "in the wrong place. Nothing is reported if start-up always runs the outer function.",
        Bad = """
            FUNC(fnOn)
            {
                LOAD(K00, 1);
                FUNC(fnOff) { LOAD(K00, 0); }
            }
            KEY(keyPump, fnOn, fnOff, 80, 40, TOUCH);
            """,
        Good = """
            FUNC(fnOn) { LOAD(K00, 1); }
            FUNC(fnOff) { LOAD(K00, 0); }
            KEY(keyPump, fnOn, fnOff, 80, 40, TOUCH);
            """,
        NeedsEveryProject = true,
    };

    public static void Register(AnalysisContext context)
    {
        if (context.IsPartial)
        {
            return;
        }

        var mayRun = new Lazy<bool[]>(() => FindWhatMayRun(context));
        var reportedHolders = new HashSet<BoundCommand>();
        context.OnSymbol(symbol =>
        {
            var definition = symbol.Declaration.Command;
            if (symbol.Declarations.Count > 1 || symbol.Is(EntityKinds.Loop) || StartUpWalk.HolderOf(definition) is not { } holder
                || holder.Declaration is not { } holderName || holder.Document.Syntax.HasErrors || IsDefinedElsewhere(context, symbol))
            {
                return;
            }

            // A function that includes a file of functions, or builds a page when it is first needed, is as its author meant.
            var isNestedFunction = definition.Is("FUNC") && definition.Document == holder.Document;
            var neverRuns = !mayRun.Value[definition.Order];
            if ((isNestedFunction || neverRuns) && FirstUseOutside(symbol, holder, mayRun.Value) is { } use && reportedHolders.Add(holder))
            {
                var when = neverRuns ? "which never runs" : "so it exists only after that has run";
                context.Report(
                    Nested,
                    definition.Document,
                    symbol.Declaration.Span,
                    $"{Wording.Quote(symbol.Name)} is defined inside {Wording.Quote(holderName.Name)}, {when}, "
                    + $"but {Reporting.Place(use.Document, use.Span, definition.Document)} uses it. "
                    + $"Move the definition out of {Wording.Quote(holderName.Name)}.");
            }
        });
    }

    /// <summary>Start-up or unseen commands may define it, or start-up itself misses it, which is reported at that use.</summary>
    private static bool IsDefinedElsewhere(AnalysisContext context, Symbol symbol) =>
        context.StartUp.AlwaysDefines(symbol) || context.StartUp.MayCallAnyFunction || context.StartUp.UsesEarly(symbol)
        || context.RunTimeNames.IsLikelyDefined(symbol.Name) || context.Model.Unknowns.IsInUncheckedText(symbol.Name);

    /// <summary>Null also where the program asks whether the name exists, since it then knows that it may not.</summary>
    private static Reference? FirstUseOutside(Symbol symbol, BoundCommand holder, bool[] mayRun)
    {
        if (symbol.Uses.Any(use => use.Slot?.Shape == ArgumentShape.Probe))
        {
            return null;
        }

        return symbol.Uses.FirstOrDefault(use => use.Role is not (ReferenceRole.Mention or ReferenceRole.PointerTarget)
            && mayRun[use.Command.Order]
            && (use.Command.Order <= holder.Order || use.Command.Order >= holder.EndOrder));
    }

    /// <summary>For each command by its order. A function may run if anything that may run names it.</summary>
    private static bool[] FindWhatMayRun(AnalysisContext context)
    {
        var commands = context.Model.Commands;
        var mayRun = new bool[commands.Count];
        var named = context.Model.Symbols
            .Where(symbol => symbol.Is(EntityKinds.Function) && context.MayBeUsedUnseen(symbol.Name))
            .ToHashSet();
        var functions = new Stack<Symbol>(named);
        Mark(0, commands.Count);
        while (functions.TryPop(out var function))
        {
            foreach (var body in function.Declarations.Select(declaration => declaration.Command).Where(command => command.Is("FUNC")))
            {
                Mark(body.Order + 1, body.EndOrder);
            }
        }

        return mayRun;

        void Mark(int first, int end)
        {
            for (var order = first; order < end; order = commands[order].Is("FUNC") ? commands[order].EndOrder : order + 1)
            {
                mayRun[order] = true;
                foreach (var reference in commands[order].References)
                {
                    if (reference is { Role: not ReferenceRole.Declaration, Symbol: { } symbol } && symbol.Is(EntityKinds.Function)
                        && named.Add(symbol))
                    {
                        functions.Push(symbol);
                    }
                }
            }
        }
    }
}
