using System.Text;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Names;

/// <summary>Checks the names that a program defines.</summary>
internal sealed class DefinitionAnalyzer : Analyzer
{
    private static readonly Rule Duplicate = new()
    {
        Code = "ITX0203",
        Name = "duplicate-name",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A name that is defined twice at start-up.",
        Reason = "Pages, components, styles, variables and functions share one table, even across pages and files. Loops may "
            + "share a name.",
        Bad = """
            VAR(level, 0, U8);
            VAR(level, 0, U16);
            """,
        Good = """
            VAR(level, 0, U8);
            VAR(total, 0, U16);
            """,
    };

    public static readonly Rule Malformed = new()
    {
        Code = "ITX0204",
        Name = "bad-name",
        Severity = DiagnosticSeverity.Error,
        Summary = "A name that does not start with a letter or an underscore.",
        Reason = "The module would read it as a number. A letter outside ASCII gets a warning, since its bytes depend on how the "
            + "file is saved.",
        Fact = "A name starts with a letter or an underscore (guide, 1.3).",
        Bad = "VAR(2ndTry, 0, U8);",
        Good = "VAR(secondTry, 0, U8);",
    };

    private static readonly Rule TooLong = new()
    {
        Code = "ITX0208",
        Name = "long-name",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A name of more than 18 characters.",
        Reason = "Some firmware may cut or refuse longer names. No source at hand confirms it.",
        Bad = "VAR(temperatureOfTheBoiler, 0, U8);",
        Good = "VAR(boilerTemperature, 0, U8);",
        IsOptIn = true,
    };

    public override ImmutableArray<Rule> Rules => [Duplicate, Malformed, TooLong];

    public override void Initialize(AnalysisContext context)
    {
        var longest = Catalogue.Limit("nameLength").Value;
        var isLengthChecked = context.Project.Config.Rules.Count > 0;
        var removals = new Lazy<int[]>(() => CountRemovals(context.Model.Commands));
        context.OnSymbol(symbol =>
        {
            var (name, document, span) = (symbol.Name, symbol.Declaration.Document, symbol.Declaration.Span);
            if (char.IsAsciiDigit(name[0]))
            {
                context.Report(
                    Malformed, document, span, $"{Wording.Quote(name)} starts with a digit. A name starts with a letter or '_'.");
            }
            else if (!Ascii.IsValid(name))
            {
                var message = $"{Wording.Quote(name)} has a letter that the module may not read. Use A to Z, digits and '_'.";
                context.Report(Malformed, document, span, message, DiagnosticSeverity.Warning);
            }
            else if (isLengthChecked && name.Length > longest)
            {
                context.Report(
                    TooLong,
                    document,
                    span,
                    $"{Wording.Quote(name)} has {Wording.Count(name.Length, "character")}. Keep it to {Reporting.Figure(longest)}.");
            }

            if (symbol.Declarations.Count > 1)
            {
                FindDuplicates(context, symbol, removals.Value);
            }
        });
    }

    private static void FindDuplicates(AnalysisContext context, Symbol symbol, int[] removals)
    {
        Reference? earlier = null;
        foreach (var declaration in symbol.Declarations)
        {
            var command = declaration.Command;
            if (!command.RunsAtStartUp || command.IsConditional || command.IsUncertain || command.Is("LOOP"))
            {
                continue;
            }

            if (earlier is null || removals[earlier.Command.Order] != removals[command.Order])
            {
                earlier = declaration;
                continue;
            }

            context.Report(
                Duplicate,
                declaration.Document,
                declaration.Span,
                $"{Wording.Quote(symbol.Name)} is already defined, as {EntityKindNames.Describe(earlier.Expected)}, "
                + $"on {Reporting.Place(earlier.Document, earlier.Span, declaration.Document)}. Give this one another name.");
        }
    }

    /// <summary>For each command, how many before it may remove names: a DEL or RESET, or a call if some function has one.</summary>
    private static int[] CountRemovals(IReadOnlyList<BoundCommand> commands)
    {
        var callsMayRemove = commands.Any(command => !command.RunsAtStartUp && Removes(command));
        var counts = new int[commands.Count + 1];
        foreach (var command in commands)
        {
            var removes = command.RunsAtStartUp && (Removes(command) || (callsMayRemove && (command.Is("RUN") || command.Is("IF"))));
            counts[command.Order + 1] = counts[command.Order] + (removes ? 1 : 0);
        }

        return counts;

        static bool Removes(BoundCommand command) => command.Is("DEL") || command.Is("RESET");
    }
}
