using Itex.Language.Analysis.Analyzers;
using Itex.Language.Configuration;
using Itex.Language.Suppression;

namespace Itex.Language.Analysis;

/// <summary>Listed by hand, since finding them by reflection would slow every start.</summary>
public static class AllAnalyzers
{
    public static ImmutableArray<Analyzer> List { get; } =
    [
        new ConfigAnalyzer(),
        new SuppressionAnalyzer(),
        new SyntaxAnalyzer(),
    ];

    public static ImmutableArray<Rule> Rules { get; } = [.. List.SelectMany(analyzer => analyzer.Rules).OrderBy(rule => rule.Code, StringComparer.Ordinal)];
}
