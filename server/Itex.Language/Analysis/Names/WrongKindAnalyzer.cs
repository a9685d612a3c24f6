using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

internal sealed class WrongKindAnalyzer : Analyzer
{
    private static readonly Rule WrongKind = new()
    {
        Code = "ITX0205",
        Name = "wrong-kind",
        Severity = DiagnosticSeverity.Error,
        Summary = "A name of another kind than its place takes, such as a text style for a page.",
        Reason = "The module stops when an entity is not of the type that the command needs. Where the list of kinds may be "
            + "incomplete, as for RESET, it is a warning.",
        Fact = "The form of each command names the kind of entity that an argument takes (guide, 2; online reference).",
        Bad = """
            STYLE(stLabel, Text) { col = white; }
            PAGE(pgMain, stLabel) { }
            SHOW(pgMain);
            """,
        Good = """
            STYLE(stPage, Page) { back = black; }
            PAGE(pgMain, stPage) { }
            SHOW(pgMain);
            """,
        NeedsEveryProject = true,
    };

    public override ImmutableArray<Rule> Rules => [WrongKind];

    /// <summary>Leaves out the built-in kinds where a user's own would do, since authors seldom mean those.</summary>
    public static string Describe(EntityKinds kinds) =>
        EntityKindNames.Describe((kinds & EntityKinds.Entity) is not 0 and var own ? own : kinds);

    public override void Initialize(AnalysisContext context)
    {
        var aimedKinds = new Dictionary<Symbol, EntityKinds>();
        context.OnReference(reference =>
        {
            var expected = reference.Expected;
            if ((reference.Kinds & expected) != 0 || reference.Kinds == EntityKinds.None || reference.HasMembers
                || reference.Role is ReferenceRole.Mention or ReferenceRole.Declaration or ReferenceRole.PointerTarget)
            {
                return;
            }

            if (reference.Symbol is not { IsPointer: true } pointer)
            {
                Check(context, reference, expected);
            }
            else if (context.SeesEverything && !pointer.HasUnknownTargets && reference.Slot?.Shape != ArgumentShape.NewName)
            {
                if (!aimedKinds.TryGetValue(pointer, out var kinds))
                {
                    aimedKinds[pointer] = kinds =
                        pointer.Targets.Aggregate(EntityKinds.None, (all, target) => all | (target.Kinds == 0 ? ~all : target.Kinds));
                }

                if (kinds != 0 && (kinds & (expected | EntityKinds.Variable)) == 0 && !reference.IsUncertain)
                {
                    Report(context, reference, $"only ever points at {Describe(kinds)}", expected, isCertain: false);
                }
            }
        });
        NameSlotChecks.Register(context, WrongKind);
        context.OnCommand("LOAD", command => CheckAim(context, command));
        context.OnCommand("VAR", command => CheckPointerStyle(context, command));
        context.OnCommand("LOAD", command => CheckStyleSwap(context, command));
        context.OnCommand("LOAD", command => CheckStoredValues(context, command));
    }

    private static void Check(AnalysisContext context, Reference reference, EntityKinds expected)
    {
        if (reference.IsUncertain || reference.Command == context.Disordered
            || context.Model.Unknowns.IsInUncheckedText(reference.Name) || reference.Symbol?.Declaration.Command.IsUncertain == true
            || context.RunTimeNames.IsLikelyDefined(reference.Name)
            || (reference.BuiltIn is not null && expected == EntityKinds.Entity && reference.Command.Is("CALC")))
        {
            return;
        }

        // A variable may stand in for any name, but a number spells none.
        if (reference.Symbol is { } variable && variable.Is(EntityKinds.Variable))
        {
            if (!variable.IsPointer && variable.Style?.Word("type") is not (null or "TEXT"))
            {
                Report(context, reference, "is a variable that holds a number", expected, isCertain: false);
            }

            return;
        }

        // The lists of what built-in names can do are open, and an unseen definition may take a built-in's name.
        // No source says what IF makes of a name that holds no value.
        var isCertain = reference.Command.Form?.Evidence == Evidence.Documented && reference.Slot?.Evidence != Evidence.Inferred
            && !context.RunTimeNames.MayBeDefined(reference.Name)
            && !(reference.Slot?.Shape == ArgumentShape.Condition && reference.Role == ReferenceRole.Read)
            && (reference.BuiltIn is null
                || (!context.IsPartial && (expected & (UndefinedNameAnalyzer.BuiltInOnly | EntityKinds.Register)) == 0));
        Report(context, reference, $"is {EntityKindNames.Describe(reference.Kinds)}", expected, isCertain);
    }

    // LOAD's values may be any entity, for the sake of pointers and parameters. Into anything else, only a value makes sense.
    private static void CheckStoredValues(AnalysisContext context, BoundCommand command)
    {
        const EntityKinds Holders = EntityKinds.Variable | EntityKinds.Text;
        const EntityKinds NoValue =
            EntityKinds.Page | EntityKinds.Function | EntityKinds.Style | EntityKinds.Key | EntityKinds.Interrupt | EntityKinds.Library;
        foreach (var value in command.References)
        {
            if (value is { Role: ReferenceRole.Read, Symbol: { } symbol, HasMembers: false } && (symbol.Kinds & ~NoValue) == 0
                && command.References[0] is { Role: ReferenceRole.Write, Symbol: null or { IsPointer: false } } target
                && (target.BuiltIn is not null || (target.Kinds & (target.HasMembers ? EntityKinds.Variable : Holders)) != 0)
                && command.Is("LOAD", "store") && !command.IsUncertain)
            {
                Report(context, value, $"is {EntityKindNames.Describe(symbol.Kinds)}", Holders, isCertain: false);
            }
        }
    }

    private static void CheckAim(AnalysisContext context, BoundCommand command)
    {
        if (command.References is [{ Role: ReferenceRole.Aim, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } variable } name, ..]
            && variable.Style?.Word("type") is not null && !command.IsUncertain && !context.RunTimeNames.MayBeDefined(name.Name))
        {
            var message = $"{Wording.Quote(name.Name)} is no pointer, so it cannot be aimed with '>'. Define it with the style PTR.";
            context.Report(WrongKind, name.Document, name.Span, message, DiagnosticSeverity.Warning);
        }
    }

    private static void CheckPointerStyle(AnalysisContext context, BoundCommand command)
    {
        if (command is { Syntax.Arguments: [AimSyntax, NameSyntax style, ..], IsUncertain: false }
            && command.Style is { Type: not null } given && (given.Find("type") is null || given.Word("type") is not (null or "POINTER")))
        {
            var message = $"{Wording.Quote(style.Name)} makes no pointer, but '>' aims one. Use PTR.";
            context.Report(
                WrongKind, command.Document, style.Span, message, DiagnosticSeverity.Warning, Reporting.ChangeTo(style.Span, "PTR"));
        }
    }

    private static void CheckStyleSwap(AnalysisContext context, BoundCommand command)
    {
        if (command.Syntax.Arguments is [MemberAccessSyntax { IsStyleMember: true }, NameSyntax]
            && command.References
                is [{ Symbol: { Declarations.Count: 1, Style.Type: { } type } component }, { Kinds: not EntityKinds.None } style]
            && component.Is(EntityKinds.Component | EntityKinds.Page) && (style.Kinds & type.Kind) == 0)
        {
            Check(context, style, type.Kind);
        }
    }

    private static void Report(AnalysisContext context, Reference reference, string fact, EntityKinds expected, bool isCertain)
    {
        var meant = expected == EntityKinds.InterruptSource
            ? Catalogue.BuiltIns.FirstOrDefault(source => source.Port == (reference.BuiltIn?.Name ?? ""))?.Name : null;
        context.Report(
            WrongKind,
            reference.Document,
            reference.Span,
            $"{Wording.Quote(reference.Name)} {fact}, but {reference.Command.Definition?.Name} needs {Describe(expected)} "
            + $"here{(meant is null ? "" : $", such as {meant}")}.",
            Reporting.ErrorIf(isCertain),
            Reporting.ChangeTo(reference.Span, meant));
    }
}
