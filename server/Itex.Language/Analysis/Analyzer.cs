namespace Itex.Language.Analysis;

/// <summary>Finds one family of mistakes. It keeps no state: what a run needs lives in the closures that it registers.</summary>
public abstract class Analyzer
{
    public abstract ImmutableArray<Rule> Rules { get; }

    /// <summary>Called once for each run over a project.</summary>
    public abstract void Initialize(AnalysisContext context);
}
