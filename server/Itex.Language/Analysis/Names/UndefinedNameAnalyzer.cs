using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

internal sealed class UndefinedNameAnalyzer : Analyzer
{
    /// <summary>The kinds that no program can define.</summary>
    public const EntityKinds BuiltInOnly = EntityKinds.Setup | EntityKinds.InterruptSource | EntityKinds.ResetTarget | EntityKinds.Storage;

    private static readonly Rule Undefined = new()
    {
        Code = "ITX0201",
        Name = "undefined-name",
        Severity = DiagnosticSeverity.Error,
        Summary = "A name that nothing defines.",
        Reason = "The module stops when it meets one. It is a warning where RUN of a text, a port in command mode or an unlisted "
            + "built-in could supply it.",
        Fact = "An entity exists only once its command has run, and the module stops at the first error (online reference).",
        Bad = """
            FUNC(fnBeep) { LOAD(BUZZ, 20); }
            RUN(fnBeap);
            """,
        Good = """
            FUNC(fnBeep) { LOAD(BUZZ, 20); }
            RUN(fnBeep);
            """,
        NeedsEveryProject = true,
    };

    private static readonly Rule WrongCase = new()
    {
        Code = "ITX0202",
        Name = "wrong-case",
        Severity = DiagnosticSeverity.Error,
        Summary = "A name in other letter case than its definition.",
        Reason = "Commands and parameters ignore case, but your own names do not. The guide says the same of the built-in fonts, "
            + "so those get a warning.",
        Fact = "The names that a program defines are case-sensitive (guide, 1.3).",
        Bad = """
            VAR(count, 0, U8);
            LOAD(Count, 1);
            """,
        Good = """
            VAR(count, 0, U8);
            LOAD(count, 1);
            """,
        NeedsEveryProject = true,
    };

    private static readonly Rule NoSuchNumber = new()
    {
        Code = "ITX0703",
        Name = "no-such-number",
        Severity = DiagnosticSeverity.Error,
        Summary = "A timer, pin or counter with a number that the module does not have.",
        Reason = "There are twenty timers and thirty-one pins, numbered from 0.",
        Fact = "The timers are TIMER0 to TIMER19, and the pins and their counters run from 0 to 30 (online reference).",
        Bad = "LOAD(TIMER20, 500);",
        Good = "LOAD(TIMER19, 500);",
        NeedsEveryProject = true,
    };

    public override ImmutableArray<Rule> Rules => [Undefined, WrongCase, NoSuchNumber];

    public override void Initialize(AnalysisContext context)
    {
        var guesses = new NameGuesses(context.Model);
        context.OnReference(reference =>
        {
            if (reference.Symbol is not null || reference.Role == ReferenceRole.Mention)
            {
                return;
            }

            if (reference.BuiltIn is { Kinds: EntityKinds.LibraryFont } font && font.Name != reference.Name)
            {
                var message = $"The guide says that font names are case-sensitive. Write '{font.Name}', "
                    + $"not {Wording.Quote(reference.Name)}.";
                Fix fix = Fix.Replace(reference.Span, font.Name, $"Change to '{font.Name}'", isSafe: context.Model.Find(font.Name) is null);
                context.Report(WrongCase, reference.Document, reference.Span, message, DiagnosticSeverity.Warning, [fix]);
            }
            else if (reference.BuiltIn is not null || IsExcused(context, reference))
            {
                return;
            }
            else if (context.Project.IsLoose && CanBeDefined(reference))
            {
                ReportWithoutMainFile(context, reference, guesses);
            }
            else
            {
                Report(context, reference, guesses);
            }
        });
    }

    private static bool CanBeDefined(Reference reference) => (reference.Expected & ~BuiltInOnly) != 0;

    private static bool IsExcused(AnalysisContext context, Reference reference) =>
        (context.Model.Unknowns.IsBroken && CanBeDefined(reference))
        || reference.IsUncertain
        || context.Model.Unknowns.IsInUncheckedText(reference.Name)
        || context.RunTimeNames.IsLikelyDefined(reference.Name)
        || context.Project.Config.Known.Names.Contains(reference.Name)
        || IsKeywordValue(reference);

    /// <summary>In <c>LOAD(stText.col, red)</c> the value is the parameter's keyword, not a name.</summary>
    private static bool IsKeywordValue(Reference reference)
    {
        if (!reference.Command.Is("LOAD") || reference is not { Role: ReferenceRole.Read, Syntax: NameSyntax, HasMembers: false })
        {
            return false;
        }

        var target = reference.Command.References[0];
        if (target.Role != ReferenceRole.Write)
        {
            return false;
        }

        if (LoadedNames.ExpectedBy(target) != EntityKinds.None)
        {
            return LoadedNames.ParameterOf(target)?.IsKeyword(reference.Name) == true;
        }

        var mayBeParameter = target.Symbol is { IsPointer: true } || (target.HasMembers && target.Kinds != EntityKinds.Variable);
        return mayBeParameter && IsKeywordOfAnyParameter(reference.Name);
    }

    private static bool IsKeywordOfAnyParameter(string word) => Catalogue.Colours.Find(word) is not null
        || Catalogue.StyleTypes.Concat(Catalogue.Setups).SelectMany(table => table.Parameters)
            .Any(parameter => parameter.Choices.Find(word) is not null);

    private static void ReportWithoutMainFile(AnalysisContext context, Reference reference, NameGuesses guesses)
    {
        var meant = context.Model.NearMisses.FindInAnyCase(reference.Name) ?? guesses.For(reference)?.Name;
        var advice = meant is null ? "That is fine only if a main file defines it." : $"Did you mean {Wording.Quote(meant)}?";
        var message = $"{Wording.Quote(reference.Name)} is not defined in {context.Project.Main.Path.Name} or the files that it includes.";
        context.Report(
            Undefined,
            reference.Document,
            reference.Span,
            $"{message} {advice}",
            DiagnosticSeverity.Info,
            Reporting.ChangeTo(reference.Span, meant));
    }

    private static void Report(AnalysisContext context, Reference reference, NameGuesses guesses)
    {
        var name = Wording.Quote(reference.Name);
        var document = reference.Document;
        var span = reference.Span;
        var mayBeIncluded = context.Model.Unknowns.IncludesUnseenFile && CanBeDefined(reference);
        var mayWork = mayBeIncluded || context.RunTimeNames.MayBeDefined(reference.Name) || IsPlaceholder(reference);
        if (reference.Slot?.Shape == ArgumentShape.Method && Catalogue.Methods.Find(reference.Name) is not null)
        {
            var quoted = $"\"{reference.Name}\"";
            context.Report(
                Undefined,
                document,
                span,
                $"{name} is not defined. A CALC method goes in quotes: {quoted}.",
                Reporting.ErrorIf(!mayBeIncluded),
                fixes: Reporting.ChangeTo(span, quoted));
        }
        else if (context.Model.NearMisses.FindInAnyCase(reference.Name) is { } defined)
        {
            context.MeantNames.Add(defined);
            var message = $"{name} is not defined, but {Wording.Quote(defined)} is. Letter case matters in names.";
            context.Report(WrongCase, document, span, message, Reporting.ErrorIf(!mayWork), Reporting.ChangeTo(span, defined));
        }
        else if (NameGuesses.SeriesOf(reference) is [var first, .., var last])
        {
            var message = $"There is no {name}. They run from {first.Name} to {last.Name}.";
            var isCertain = first.Evidence == Evidence.Documented && context.SeesEverything && !mayWork;
            context.Report(NoSuchNumber, document, span, message, Reporting.ErrorIf(isCertain));
        }
        else if (guesses.For(reference) is var (meant, isCertain))
        {
            context.MeantNames.Add(meant);
            var severity = Reporting.ErrorIf(
                (isCertain && !mayWork && !guesses.IsProbed(reference.Name)) || Excuse(context, reference, guesses) is null);
            context.Report(
                Undefined,
                document,
                span,
                $"{name} is not defined. Did you mean {Wording.Quote(meant)}?",
                severity,
                Reporting.ChangeTo(span, meant));
        }
        else if (!mayBeIncluded || reference.Command.Is("INC"))
        {
            var excuse = Excuse(context, reference, guesses);
            context.Report(
                Undefined, document, span, $"{name} is not defined. {excuse ?? Advice(reference)}", Reporting.ErrorIf(excuse is null));
        }
    }

    /// <summary>A pointer's first target need not exist, if the pointer is aimed again.</summary>
    private static bool IsPlaceholder(Reference reference) =>
        reference is { Role: ReferenceRole.PointerTarget, Command.Declaration.Symbol: { } pointer }
        && (pointer.HasUnknownTargets || pointer.Targets.Count > 1);

    /// <summary>How the program might be valid even so.</summary>
    private static string? Excuse(AnalysisContext context, Reference reference, NameGuesses guesses) => context.Model.Unknowns switch
    {
        _ when (reference.Expected & ~BuiltInOnly) == 0
            || (reference.Name.Any(char.IsAsciiLetterUpper) && !reference.Name.Any(char.IsLower)) =>
            "If it is a built-in name of your module, add it to known.names in itex.json.",
        _ when reference.Command.Is("INC") => "A path goes in quotes, as in \"SDHC/pages.mnu\".",
        { IncludesUnseenFile: true } => "That is fine only if a file that is not at hand defines it.",
        { RunsText: true } => "That is fine only if the commands in a text variable create it.",
        { HasCommandPort: true } => "That is fine only if commands from a port create it.",
        { CreatesThroughPointer: true } => "That is fine only if it is created through a pointer.",
        _ when guesses.IsProbed(reference.Name) => "That is fine only while the EXISTS test keeps this from running.",
        _ when reference.Role == ReferenceRole.PointerTarget => "The pointer must be aimed at something else before it is used.",
        _ when reference.Slot?.Shape == ArgumentShape.Value && Catalogue.Colours.Find(reference.Name) is not null =>
            @"A colour's name may work only in a style; elsewhere write \\RRGGBB.",
        _ => null,
    };

    private static bool IsInEeprom(BuiltIn style) => style.Settings.GetValueOrDefault("location") == "EEPROM";

    private static string Advice(Reference reference) => reference.Slot switch
    {
        { Shape: ArgumentShape.Path } when reference.HasMembers => "A path goes in quotes, as in \"SDHC/logo.bmp\".",
        _ when reference.HasMembers => "An array, a style or a setup stands before a dot.",
        { Shape: ArgumentShape.Target } when reference.Command.Form?.Name == "update" =>
            "To create it here, add a style as the last argument.",
        { Shape: ArgumentShape.StyleBase } => $"Expected {Reporting.List(Catalogue.StyleTypes)}, or a style to inherit from.",
        { Shape: ArgumentShape.Value } => "Define it with VAR, or put it in quotes if it is text.",
        _ when reference.Expected is EntityKinds.LibraryFont or EntityKinds.DataStyle or EntityKinds.KeyStyle =>
            $"Expected {WrongKindAnalyzer.Describe(reference.Expected)} of your own, or a built-in one: "
            + $"{Reporting.List(Catalogue.BuiltIns.Where(entry => entry.Kinds.HasFlag(reference.Expected) && !IsInEeprom(entry)))}.",
        _ => $"Expected {WrongKindAnalyzer.Describe(reference.Expected)}.",
    };
}
