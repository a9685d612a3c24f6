using Itex.Language.Analysis;

namespace Itex.Language.Tests.Analysis;

public sealed class AnalysisContextTests
{
    [Test]
    public void An_analyzer_that_throws_is_reported_once_and_the_others_still_run()
    {
        var project = Fixture.Parse("WAIT(1);\nWIAT(2);").Project;

        var findings = AnalysisContext.Run(project, [new Throwing(), .. AllAnalyzers.List], CancellationToken.None);

        Assert.That(findings.Select(finding => finding.Rule.Name), Is.EqualTo(new[] { "check-failed", "unknown-command" }));
    }

    [Test]
    public void A_cancelled_run_stops() => Assert.That(
        () => AnalysisContext.Run(Fixture.Parse("WAIT(1);").Project, AllAnalyzers.List, new CancellationToken(canceled: true)),
        Throws.InstanceOf<OperationCanceledException>());

    private sealed class Throwing : Analyzer
    {
        public override ImmutableArray<Rule> Rules => [];

        public override void Initialize(AnalysisContext context) => context.OnCommand(_ => throw new InvalidOperationException("Broken."));
    }
}
