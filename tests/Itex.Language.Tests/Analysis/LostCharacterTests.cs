using System.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Tests.Analysis;

public sealed class LostCharacterTests
{
    // Each character stands for one byte. EF BF BD is what an editor left of a degree sign.
    [TestCase("LOAD(RS2, \"21\u00EF\u00BF\u00BDC\");", 13)]
    [TestCase("SETUP(system) { encode = m; } LOAD(RS2, \"21\u00EF\u00BF\u00BDC\");", 43)]
    [TestCase("WAIT(1); // 21\u00EF\u00BF\u00BDC to 25\u00EF\u00BF\u00BDC", 14)]
    [TestCase("LOAD(RS2, \"21\u00EF\u00BF\u00BDC\", \"25\u00B0C\");", 13)]
    public void A_character_that_an_editor_replaced_gets_one_warning_and_no_fix(string bytes, int position)
    {
        var workspace = Fixture.Parse("").With(Fixture.MainFile, Encoding.Latin1.GetBytes(bytes)).Workspace;
        var finding = Lint.All(workspace).Single(finding => finding.Rule.Name == "character-encoding");
        Assert.That((finding.Severity, finding.Span.Start), Is.EqualTo((DiagnosticSeverity.Warning, position)));
        Assert.That(finding.Message, Does.Contain("EF BF BD").And.Contain("Replace in Files"));
        Assert.That(finding.Fixes, Is.Empty);
    }
}
