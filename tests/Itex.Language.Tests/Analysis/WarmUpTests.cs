using Itex.Language.Analysis;

namespace Itex.Language.Tests.Analysis;

public sealed class WarmUpTests
{
    [Test]
    public void The_warm_up_gets_as_far_as_its_planted_mistake() =>
        Assert.That(WarmUp.Run().Select(finding => finding.Rule.Name), Does.Contain("undefined-name").And.Not.Contain("check-failed"));
}
