using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public class EvidenceCompletionTests
{
    [TestCase("LOAD(ADC1.$0", "calib1", "baud")]
    [TestCase("STYLE(s, Text) { justify = $0; }", "cur", "top")]
    [TestCase("STYLE(s, Text) { curRel = $0; }", "LC", "CL")]
    public void Documented_words_are_offered_and_disputed_ones_are_not(string marked, string offered, string absent) =>
        Assert.That(Labels(marked), Does.Contain(offered).And.Not.Contain(absent));
}
