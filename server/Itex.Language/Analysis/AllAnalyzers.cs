using Itex.Language.Analysis.Behaviour;
using Itex.Language.Analysis.Commands;
using Itex.Language.Analysis.Display;
using Itex.Language.Analysis.Modules;
using Itex.Language.Analysis.Names;
using Itex.Language.Analysis.Notation;
using Itex.Language.Analysis.UsedFiles;
using Itex.Language.Analysis.Values;
using Itex.Language.Suppression;

namespace Itex.Language.Analysis;

/// <summary>Listed by hand, since finding them by reflection would slow every start.</summary>
public static class AllAnalyzers
{
    public static ImmutableArray<Analyzer> List { get; } =
    [
        new ConfigAnalyzer(),
        new FontKeyAnalyzer(),
        new SuppressionAnalyzer(),
        new CharacterAnalyzer(),
        new DocumentAnalyzer(),
        new EscapeAnalyzer(),
        new SyntaxAnalyzer(),
        new ArgumentAnalyzer(),
        new CommandAnalyzer(),
        new DefinitionAnalyzer(),
        new OrderAnalyzer(),
        new UndefinedNameAnalyzer(),
        new WrongKindAnalyzer(),
        new ColourAnalyzer(),
        new FormatAnalyzer(),
        new IndexAnalyzer(),
        new OperandAnalyzer(),
        new ParameterAnalyzer(),
        new StoreAnalyzer(),
        new ValueAnalyzer(),
        new CapacityAnalyzer(),
        new LayoutAnalyzer(),
        new TextWidthAnalyzer(),
        new AppendAnalyzer(),
        new ContentAnalyzer(),
        new IncludeAnalyzer(),
        new PathAnalyzer(),
        new FirmwareAnalyzer(),
        new AnswerAnalyzer(),
        new LimitAnalyzer(),
        new EndlessAnalyzer(),
        new ReceiveAnalyzer(),
        new RedrawAnalyzer(),
        new UnusedAnalyzer(),
    ];

    public static ImmutableArray<Rule> Rules { get; } =
        [.. List.SelectMany(analyzer => analyzer.Rules).OrderBy(rule => rule.Code, StringComparer.Ordinal)];
}
