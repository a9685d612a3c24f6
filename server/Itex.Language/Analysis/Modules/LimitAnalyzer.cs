using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Modules;

/// <summary>Checks the limits of the module that the catalogue lists.</summary>
internal sealed class LimitAnalyzer : Analyzer
{
    private static readonly Rule LongFunction = new()
    {
        Code = "ITX0701",
        Name = "function-too-long",
        Severity = DiagnosticSeverity.Error,
        Summary = "A function whose body has more than 8192 characters.",
        Reason = "That is all that the module keeps of one. Spaces and comments may not count, so a body that is too long only "
            + "with them gets a warning.",
        Fact = "The body of a function has up to 8192 characters (online reference, firmware 49.32).",
        Bad = """
            FUNC(fnPause)
            {
                WAIT(1); // This line 2000 times.
            }
            """,
        Good = """
            FUNC(fnPause)
            {
                LOOP(lpPause, 2000) { WAIT(1); }
            }
            """,
    };

    private static readonly Rule LargeStyle = new()
    {
        Code = "ITX0702",
        Name = "style-too-large",
        Severity = DiagnosticSeverity.Error,
        Summary = "A style with more than 17 parameters, or a value of more than 128 characters.",
        Reason = "Those are the module's limits. Before firmware 49.37 they were 16 and 64.",
        Fact = "A STYLE has up to 17 parameters, with values of up to 128 characters (online reference, firmware 49.37).",
        Bad = """
            STYLE(stClock, Data) { type = TEXT; format = "d F Y, and the time by the clock in the boiler room is H:i:s precisely"; }
            //- itex.json
            { "firmware": "49.00" }
            """,
        Good = """
            STYLE(stClock, Data) { type = TEXT; format = "d F Y H:i:s"; }
            //- itex.json
            { "firmware": "49.00" }
            """,
    };

    private static readonly Rule SamePriority = new()
    {
        Code = "ITX0704",
        Name = "duplicate-priority",
        Severity = DiagnosticSeverity.Error,
        Summary = "Two interrupts with the same priority above 0.",
        Reason = "Each level above 0 takes one interrupt.",
        Fact = "Each priority above 0 takes one interrupt (online reference).",
        Bad = """
            FUNC(fnBeep) { LOAD(BUZZ, 20); }
            INT(intFirst, TIMER0, fnBeep, 3);
            INT(intSecond, TIMER1, fnBeep, 3);
            """,
        Good = """
            FUNC(fnBeep) { LOAD(BUZZ, 20); }
            INT(intFirst, TIMER0, fnBeep, 3);
            INT(intSecond, TIMER1, fnBeep, 4);
            """,
    };

    public static readonly Rule TooDeep = new()
    {
        Code = "ITX0706",
        Name = "nested-too-deep",
        Severity = DiagnosticSeverity.Warning,
        Summary = "Loops, or calls that always happen, nested more than 12 deep.",
        Reason = "The module is thought to allow no more.",
        Bad = """
            LOOP(a, 2) { LOOP(b, 2) { LOOP(c, 2) { LOOP(d, 2) { LOOP(e, 2) { LOOP(f, 2) { LOOP(g, 2) {
            LOOP(h, 2) { LOOP(i, 2) { LOOP(j, 2) { LOOP(k, 2) { LOOP(l, 2) { LOOP(m, 2) { WAIT(1); }
            } } } } } } } } } } } }
            """,
        Good = "LOOP(lpPause, 8192) { WAIT(1); }",
    };

    public override ImmutableArray<Rule> Rules => [LongFunction, LargeStyle, SamePriority, TooDeep];

    public override void Initialize(AnalysisContext context)
    {
        context.OnCommand("FUNC", command => CheckFunction(context, command));
        context.OnCommand("STYLE", command => CheckStyle(context, command));
        context.OnCommand("LOOP", command => CheckLoop(context, command));

        var priorities = new Dictionary<double, Reference>();
        context.OnCommand("DEL", _ => priorities.Clear());
        context.OnCommand("INT", command =>
        {
            if (command is { RunsAtStartUp: true, IsConditional: false, IsUncertain: false, Declaration: { } name }
                && command.Argument("priority") is NumberSyntax { Value: > 0 } level && !priorities.TryAdd(level.Value, name)
                && priorities[level.Value] is var holder && holder.Name != name.Name)
            {
                var message = $"Priority {command.Document.Quote(level.Span)} is taken by {Wording.Quote(holder.Name)}. "
                    + "Use a free level, or 0.";
                var isCertain = holder.Symbol!.Uses.Count == 0 && !context.MayBeUsedUnseen(holder.Name);
                context.Report(SamePriority, command.Document, level.Span, message, Reporting.ErrorIf(isCertain));
            }
        });
    }

    private static void CheckFunction(AnalysisContext context, BoundCommand command)
    {
        var most = Catalogue.Limit("functionLength").Value;
        if (command is not { Declaration: { } name, Syntax.Body: { Open.IsMissing: false, Close.IsMissing: false } body }
            || body.Span.Length <= most)
        {
            return;
        }

        // A line end counts once, so that the way the file is saved makes no difference.
        var tree = command.Document.Syntax;
        var inside = command.Document.Text.ToString().AsSpan()[body.Open.End..body.Close.Start];
        var (whole, bare) = (inside.Length - inside.Count("\r\n"), 0);
        for (var i = tree.TokenIndexBefore(body.Open.End) + 1; tree.Tokens[i].Start < body.Close.Start; i++)
        {
            bare += tree.Tokens[i].Span.Length;
        }

        if (whole > most)
        {
            var size = bare > most ? $"{Wording.Count(bare, "character")} without" : $"{Wording.Count(whole, "character")} with";
            var message = $"{Wording.Quote(name.Name)} has {size} its spaces and comments, "
                + $"and the module allows {Reporting.Figure(most)}. Split it.";
            context.Report(LongFunction, command.Document, name.Span, message, Reporting.ErrorIf(bare > most));
        }
    }

    private static void CheckStyle(AnalysisContext context, BoundCommand command)
    {
        var firmware = context.Project.Firmware;
        var (most, longest) = (Catalogue.Limit("styleParameters").On(firmware), Catalogue.Limit("styleValueLength").On(firmware));
        if (command.Settings.Length > most && command is { Declaration: { } name, Syntax.Body.Close.IsMissing: false })
        {
            var message = $"{Wording.Quote(name.Name)} has {Wording.Count(command.Settings.Length, "parameter")}, "
                + $"and the module allows {Reporting.Figure(most)}.";
            context.Report(LargeStyle, command.Document, name.Span, $"{message} Move some to a style that it inherits from.");
        }

        foreach (var setting in command.Settings)
        {
            var value = setting.Syntax.Value;
            if (value.Span.Length > longest && !setting.Syntax.HasErrors
                && ((value as StringSyntax)?.Value.Length ?? value.Span.Length) is var length && length > longest)
            {
                var message = $"{command.Document.Quote(value.Span)} has {Wording.Count(length, "character")}. "
                    + $"A style's value may have {Reporting.Figure(longest)}.";
                context.Report(LargeStyle, command.Document, value.Span, message);
            }
        }
    }

    private static void CheckLoop(AnalysisContext context, BoundCommand command)
    {
        var (depth, most) = (0, Catalogue.Limit("nestingDepth").Value);
        for (var outer = command; outer?.Definition?.Name is "LOOP" or "IF" or "RUN"; outer = outer.Parent)
        {
            depth += outer.Is("LOOP") ? 1 : 0;
        }

        if (depth == most + 1 && command.Declaration is { } name)
        {
            var message = $"{Wording.Quote(name.Name)} is {Wording.Count(depth, "loop")} deep, "
                + $"and the module may allow only {Reporting.Figure(most)}.";
            context.Report(TooDeep, command.Document, name.Span, message);
        }
    }
}
