using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis.Values;

/// <summary>Checks which parameters are named, in styles, setups, paths and after dots.</summary>
internal sealed class ParameterAnalyzer : Analyzer
{
    private static readonly Rule Unknown = new()
    {
        Code = "ITX0401",
        Name = "unknown-parameter",
        Severity = DiagnosticSeverity.Error,
        Summary = "A parameter or LIB option that the catalogue does not have for this style, setup or path.",
        Reason = "A near miss of a documented parameter is an error. Any other word may be from a newer firmware, and gets a "
            + "warning.",
        Fact = "The word is a near miss of a parameter that the guide's tables or the online reference list.",
        Bad = "STYLE(stLabel, Text) { opacty = 50; }",
        Good = "STYLE(stLabel, Text) { opacity = 50; }",
    };

    private static readonly Rule NotImplemented = new()
    {
        Code = "ITX0406",
        Name = "not-implemented",
        Severity = DiagnosticSeverity.Warning,
        Summary = "Something that the guide lists, but marks as not implemented.",
        Reason = "The module accepts it and does nothing.",
        Bad = """
            LIB(libLogo, "SDHC/logo.bmp?scale=max&width=90&height=60");
            """,
        Good = """
            LIB(libLogo, "SDHC/logo.bmp?scale=min&width=90&height=60");
            """,
    };

    private static readonly Rule Conflict = new()
    {
        Code = "ITX0409",
        Name = "conflicting-parameters",
        Severity = DiagnosticSeverity.Error,
        Summary = "A value that another parameter, or the type of the file, rules out.",
        Reason = "A matrix key cannot act on change. An option for images does nothing to a font, which is a warning.",
        Fact = "The action change is not supported for a keyio key (guide, 2.3.10).",
        Bad = "STYLE(stMatrix, Key) { type = keyio; action = change; }",
        Good = "STYLE(stMatrix, Key) { type = keyio; action = down; }",
    };

    private static readonly Rule Repeated = new()
    {
        Code = "ITX0410",
        Name = "duplicate-parameter",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A parameter that is set twice in one body.",
        Reason = "Only the last value counts.",
        Bad = "STYLE(stLabel, Text) { col = white; col = red; }",
        Good = "STYLE(stLabel, Text) { col = white; back = red; }",
    };

    public override ImmutableArray<Rule> Rules => [Unknown, NotImplemented, Conflict, Repeated];

    public override void Initialize(AnalysisContext context)
    {
        var lastSet = new Dictionary<ParameterDefinition, ParameterUse>();
        context.OnParameter(use =>
        {
            if (use.Parameter is not { } parameter)
            {
                if (!context.Project.Config.Known.Parameters.Contains(use.Name))
                {
                    context.ReportUnknown(Unknown, use.Document, use.NameSpan, NounOf(use.Table), use.Table.Parameters, "parameters");
                }

                return;
            }

            if (!parameter.IsImplemented && use.Text != parameter.Default)
            {
                ReportNotImplemented(context, use.Document, use.NameSpan, "Leave it out.");
            }
            else if (use.Choice is { IsImplemented: false })
            {
                ReportNotImplemented(context, use.Document, use.Span, $"Use {Reporting.List(parameter.Choices)}.");
            }

            // Each line of `ignore` may add an error to ignore.
            if (use.Place == ParameterPlace.Setting && parameter.Name != "ignore")
            {
                if (lastSet.TryGetValue(parameter, out var earlier) && earlier.Command == use.Command)
                {
                    var message = $"{Wording.Quote(use.Name)} is already set on "
                        + $"{Reporting.Place(use.Document, earlier.NameSpan, use.Document)}. Keep one of the two.";
                    context.Report(Repeated, use.Document, use.NameSpan, message);
                }

                lastSet[parameter] = use;
            }
        });
        context.OnCommand("RESET", command =>
        {
            if (command.References is [{ BuiltIn.IsImplemented: false } target])
            {
                ReportNotImplemented(context, command.Document, target.Span, "Leave the command out.");
            }
        });
        context.OnCommand("STYLE", command => CheckMatrixAction(context, command));
        context.OnFile(file => CheckOptions(context, file));
    }

    private static string NounOf(ParameterTable table) => table.Kind switch
    {
        _ when table == Catalogue.LibraryOptions => "a LIB option",
        EntityKinds.None => $"a parameter of SETUP({table.Name})",
        var kind => $"a parameter of {EntityKindNames.Describe(kind)}",
    };

    private static void ReportNotImplemented(AnalysisContext context, SourceDocument document, TextSpan span, string advice) =>
        context.Report(NotImplemented, document, span, $"The guide marks {document.Quote(span)} as not implemented. {advice}");

    private static void CheckMatrixAction(AnalysisContext context, BoundCommand command)
    {
        if (command.Style is { Type.Kind: EntityKinds.KeyStyle } style && style.Word("type") == "keyio" && style.Word("action") == "change"
            && (style.Find("action")?.Owner == style ? style.Find("action") : style.Find("type")) is { Setting: { } setting } value
            && value.Owner == style)
        {
            context.Report(
                Conflict,
                command.Document,
                setting.Syntax.Value.Span,
                "A 'keyio' key does not support the action 'change'. Use down or up.");
        }
    }

    private static void CheckOptions(AnalysisContext context, FileReference file)
    {
        if (file.Path.Options.IsEmpty || !file.Command.Is("LIB")
            || Catalogue.FindFileType(file.Path.Name) is not { Use: not FileUse.Source } type)
        {
            return;
        }

        foreach (var option in file.Path.Options)
        {
            if (Catalogue.LibraryOptions.Parameters.Find(option.Name) is { } known
                && type.Use != (known.Name == "start" ? FileUse.Font : FileUse.Image))
            {
                var message = $"{Wording.Quote(option.Name)} does nothing to a .{type.Name} file. Leave it out.";
                context.Report(Conflict, file.Document, option.NameSpan, message, DiagnosticSeverity.Warning);
            }
        }
    }
}
