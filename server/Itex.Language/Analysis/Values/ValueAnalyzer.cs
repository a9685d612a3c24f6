using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Values;

/// <summary>Checks the values of parameters and arguments against the catalogue's choices and ranges.</summary>
internal sealed class ValueAnalyzer : Analyzer
{
    private const int LongestKeyword = 3;

    private static readonly Rule BadValue = new()
    {
        Code = "ITX0402",
        Name = "bad-value",
        Severity = DiagnosticSeverity.Error,
        Summary = "A value that its parameter does not take.",
        Reason = "Where the guide lists every value, another is an error. Where the list may be incomplete, it is a warning.",
        Fact = "The guide's tables list the values of each parameter (guide, 1.5 and 2). In an open list, only a near miss is an error.",
        Bad = "STYLE(stLabel, Text) { curRel = MM; }",
        Good = "STYLE(stLabel, Text) { curRel = CC; }",
    };

    private static readonly Rule OutOfRange = new()
    {
        Code = "ITX0403",
        Name = "out-of-range",
        Severity = DiagnosticSeverity.Error,
        Summary = "A number outside its range, or between its steps.",
        Reason = "The module refuses it, or uses another number. Some ranges depend on the module's screen. An inferred range "
            + "gives a warning.",
        Fact = "The guide's tables and the online reference give the range (guide, 1.5 and 2).",
        Bad = "STYLE(stLabel, Text) { opacity = 255; }",
        Good = "STYLE(stLabel, Text) { opacity = 100; }",
    };

    public override ImmutableArray<Rule> Rules => [BadValue, OutOfRange];

    public override void Initialize(AnalysisContext context)
    {
        context.OnParameter(use =>
        {
            if (use
                is not { Text: not null, Choice: null, Parameter: { Shape: not (ParameterShape.Colour or ParameterShape.Text) } parameter })
            {
                return;
            }

            if (parameter.Shape == ParameterShape.Number && use.Number is { } number)
            {
                CheckRange(context, use.Document, use.Span, Rounded(number), parameter.Range, use.Name);
            }
            else if (parameter.Shape == ParameterShape.Name ? use.Number is not null : !IsChoiceByValue(use, parameter))
            {
                ReportValue(context, use, parameter);
            }
        });
        context.OnParameter(use => CheckShorthand(context, use));
        context.OnParameter(use => CheckDisputedSpelling(context, use));
        context.OnParameter(use => CheckHexInText(context, use));
        context.OnCommand(command =>
        {
            for (var i = 0; i < command.Syntax.Arguments.Length; i++)
            {
                if (command.Syntax.Arguments[i] is NumberSyntax or StringSyntax && command.SlotAt(i) is { } slot)
                {
                    CheckArgument(context, command, slot, command.Syntax.Arguments[i]);
                }
            }
        });
    }

    /// <summary>Whether a word in a parameter's place is, or may be, a name that holds its value.</summary>
    public static bool MayBeName(AnalysisContext context, ParameterUse use) => use.IsWord
        && (context.Model.Unknowns.IsInUncheckedText(use.Text!) || context.Project.Config.Known.Names.Contains(use.Text!)
            || context.RunTimeNames.IsLikelyDefined(use.Text!)
            || Catalogue.FindBuiltIn(use.Text!)?.Kinds.HasFlag(EntityKinds.Register) == true);

    /// <summary>Whether a word in a parameter's place could be a variable that is defined out of sight.</summary>
    public static bool MayBeUnseenName(AnalysisContext context, ParameterUse use) =>
        use.IsWord && (context.Model.Unknowns.IncludesUnseenFile || context.RunTimeNames.MayBeDefined(use.Text!));

    /// <summary>The variable that a word in a parameter's place is a slip for.</summary>
    public static string? VariableMeant(AnalysisContext context, ParameterUse use)
    {
        var names = context.Model.NearMisses;
        var meant = use.IsWord ? names.FindInAnyCase(use.Text!) ?? names.Find(use.Text!, IsVariable) : null;
        if (meant is null || !IsVariable(meant))
        {
            return null;
        }

        context.MeantNames.Add(meant);
        return meant;

        bool IsVariable(string name) => context.Model.Find(name)!.Is(EntityKinds.Variable);
    }

    private static void CheckShorthand(AnalysisContext context, ParameterUse use)
    {
        if (use is not { Parameter.Name: "set", Text: { } text } || MayBeName(context, use) || (use.IsWord && context.IsPartial))
        {
            return;
        }

        if (PortShorthand.Expand(use.Table, text) is null)
        {
            var message = $"{Wording.Quote(text)} is not in the catalogue as a value of {Wording.Quote(use.Name)}. "
                + PortShorthand.Advice(use.Table);
            context.Report(BadValue, use.Document, use.Span, message, DiagnosticSeverity.Warning);
        }
    }

    private static void CheckDisputedSpelling(AnalysisContext context, ParameterUse use)
    {
        var (word, span) = (use.Text, use.Span);
        var loadsWord = use is { Place: ParameterPlace.Member, IsWritten: true } && use.Command.Is("LOAD");
        if (loadsWord && use.Command.Syntax.Arguments is [_, NameSyntax loaded])
        {
            (word, span) = (loaded.Name, loaded.Span);
        }

        if (word is not null
            && use.Parameter?.Choices.Find(word) is { } choice
            && choice.DisputedAliases.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            var message = $"Only one of the vendor's pages writes {Wording.Quote(word)}. The guide has '{choice.Name}'.";
            var fix = Fix.Replace(span, choice.Name, $"Change to '{choice.Name}'", isSafe: context.Model.Find(word) is null);
            context.Report(BadValue, use.Document, span, message, DiagnosticSeverity.Warning, [fix]);
        }
    }

    // A parameter that takes text may spell its number in hex digits, as "40" does, so only a hex number is compared.
    private static void CheckHexInText(AnalysisContext context, ParameterUse use)
    {
        if (use is { Parameter.Shape: ParameterShape.Text, Number.IsHex: true })
        {
            CheckRange(context, use.Document, use.Span, use.Number.Value, use.Parameter.Range, use.Name);
        }
    }

    // Adding 0 turns -0 into 0.
    private static double Rounded(NumberSyntax number) => Math.Round(number.Value, MidpointRounding.AwayFromZero) + 0.0;

    // Floats are rounded, and hex is a number like any other: 90.0 and \\5A are 90.
    private static bool IsChoiceByValue(ParameterUse use, ParameterDefinition parameter) =>
        use.Number is { } number
            && parameter.Choices.Find(Reporting.Figure(parameter.IsClosed ? Rounded(number) : number.Value)) is not null;

    private static void ReportValue(AnalysisContext context, ParameterUse use, ParameterDefinition parameter)
    {
        var word = use.Text!;
        if (MayBeName(context, use) || (use.IsWord && context.IsPartial && parameter.Shape == ParameterShape.Number))
        {
            return;
        }

        var near = Reporting.Nearest(word, parameter.Choices);
        var meant = near?.Word ?? VariableMeant(context, use);
        var wanted = parameter.Shape switch
        {
            ParameterShape.Choice => Reporting.List(parameter.Choices),
            ParameterShape.Name => EntityKindNames.Describe(parameter.Kinds),
            _ => parameter.Choices.Count == 0 ? "a number" : $"a number, {Reporting.List(parameter.Choices)}",
        };

        var mayBeBuiltIn = use.IsWord && meant is null && parameter.Shape == ParameterShape.Number && !word.Any(char.IsLower);

        // A longer word may be a variable that the text does not show. The vendor names 'center' without saying where it goes.
        var mayWork = mayBeBuiltIn
            || MayBeUnseenName(context, use)
            || (use.IsWord && meant is null && !context.SeesEverything
                && (word.Length > LongestKeyword || parameter.Shape == ParameterShape.Number))
            || (use.Place == ParameterPlace.Member && use.Number is not null
            && parameter.Choices is not [{ Name: [>= '0' and <= '9', ..] }, ..])
            || word.ToUpperInvariant() is "CENTRE" or "CENTER";
        var isRefused = parameter.IsClosed || parameter.Shape != ParameterShape.Choice || near?.Entry.Evidence == Evidence.Documented;
        var fact = word.Length == 0 ? $"{Wording.Quote(use.Name)} has no value."
            : $"{Wording.Quote(word)} is not {(isRefused ? "" : "in the catalogue as ")}a value of {Wording.Quote(use.Name)}.";
        context.Report(
            BadValue,
            use.Document,
            use.Span,
            $"{fact} {(meant is null ? $"Use {wanted}." : $"Did you mean {Wording.Quote(meant)}?")}",
            Reporting.ErrorIf(isRefused && parameter.Evidence == Evidence.Documented && !mayWork),
            Reporting.ChangeTo(use.Span, meant));
    }

    private static void CheckArgument(AnalysisContext context, BoundCommand command, Slot slot, ExpressionSyntax argument)
    {
        if (argument is NumberSyntax number)
        {
            var range = slot.Range ?? (slot.Name is "width" or "height" && command.Is("KEY") && command.Style?.Word("type") == "keyio"
                ? new(new(0), new(Catalogue.Limit("matrixPin").Value), null, Evidence.Documented)
                : null);
            if (range is not null && !command.IsUncertain)
            {
                CheckRange(context, command.Document, number.Span, number.Value, range, slot.Range is null ? "matrix pin" : slot.Name);
            }
        }
        else if (slot is { Choices.IsEmpty: false, Shape: not ArgumentShape.Any } && argument is StringSyntax text && !command.IsUncertain
            && !slot.Choices.Any(choice => choice.Name.Equals(text.Raw, StringComparison.OrdinalIgnoreCase)))
        {
            // A list of one is only an example.
            var meant = NearMiss.Find(text.Raw, slot.Choices.Select(choice => choice.Name));
            if (meant is not null || slot.Choices.Length > 1)
            {
                var message = $"{Wording.Quote(text.Raw)} is not in the catalogue as a {slot.Name} of {command.Method}. "
                    + $"Use {meant ?? Reporting.List(slot.Choices)}.";
                context.Report(
                    BadValue,
                    command.Document,
                    text.ContentSpan,
                    message,
                    DiagnosticSeverity.Warning,
                    Reporting.ChangeTo(text.ContentSpan, meant));
            }
        }
    }

    private static void CheckRange(
        AnalysisContext context, SourceDocument document, TextSpan span, double value, NumberRange? range, string owner)
    {
        if (range is null)
        {
            return;
        }

        // Where nothing names the module, only what is wrong on the largest is certain.
        var module = context.Project.IsModuleKnown ? context.Project.Module : Catalogue.Modules.MaxBy(candidate => candidate.Width)!;
        var (min, max) = (range.Min?.On(module), range.Max?.On(module));
        if (value < min || value > max || (range.Step is { } step && (value - (min ?? 0)) % step != 0))
        {
            var allowed = (min, max) switch
            {
                ({ } low, { } high) => $"{Reporting.Figure(low)} to {Reporting.Figure(high)}",
                ({ } low, null) => $"{Reporting.Figure(low)} or more",
                _ => $"{Reporting.Figure(max!.Value)} or less",
            };
            if (range.Step is { } size)
            {
                allowed += $", in steps of {Reporting.Figure(size)}";
            }
            else if (range.Max?.Unit > BoundUnit.Plain)
            {
                allowed += $" on the {module.Name}";
            }

            context.Report(
                OutOfRange,
                document,
                span,
                $"{document.Quote(span)} is out of range for {Wording.Quote(owner)}. Use {allowed}.",
                Reporting.ErrorIf(range.Evidence == Evidence.Documented && !RestsOnInferredScreen(range, value, module)));
        }
    }

    // The number is out of range on this module only, and the module's entry is not confirmed.
    private static bool RestsOnInferredScreen(NumberRange range, double value, ModuleDefinition module) =>
        module.Evidence == Evidence.Inferred
        && range.Max is { Unit: not BoundUnit.Plain } max
        && Catalogue.Modules.Any(other => value <= max.On(other) && !(value < range.Min?.On(other)));
}
