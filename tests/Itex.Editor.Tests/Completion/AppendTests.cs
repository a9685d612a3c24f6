using Itex.Editor.Hovers;
using Itex.Editor.Signatures;
using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public class AppendTests
{
    private const string Label = """FILE("APPEND", [result], fileObject, path, [written], [count], data…)""";

    [TestCase("""FILE("APPEND", $0""", "result")]
    [TestCase("""FILE("append", , $0);""", "fileObject")]
    [TestCase("""FILE("APPEND", , count, "SDHC/a", , $0, 1);""", "count")]
    [TestCase("""FILE("APPEND", , count, "SDHC/a", , , 1, $0);""", "data")]
    public void Signature_help_counts_the_empty_slots(string line, string slot)
    {
        var form = SignatureFinder.Find(Check.At(Program + line))!.Overloads.Single();
        var active = form.Slots[form.ActiveSlot!.Value].Span;

        Assert.That((form.Label, form.Label.Substring(active.Start, active.Length)), Is.EqualTo((Label, slot)));
    }

    [TestCase("""FILE("$0");""", "APPEND")]
    [TestCase("""FILE("APPEND", $0);""", "count")]
    [TestCase("""FILE("APPEND", , count, $0);""", "script")]
    [TestCase("""FILE("APPEND", , count, "$0");""", "SDHC/")]
    [TestCase("""FILE("APPEND", , count, "SDHC/a", , , $0);""", "title")]
    public void Each_slot_offers_what_it_takes(string line, string label) =>
        Assert.That(Own(line), Does.Contain(label).And.Not.Contain("tick"));

    [Test]
    public void A_path_offers_the_files_that_are_appended_to_and_no_image() => Assert.That(
        Labels("""
            FILE("APPEND", , f, "SDHC/logs/a.csv", , , 1);
            FILE("APPEND", , f, "SDHC/$0", , , 1);
            //- logo.bmp
            """),
        Is.EqualTo(new[] { "logs/a.csv" }));

    [TestCase("""FI$0LE("APPEND");""", Label)]
    [TestCase("""FILE("APP$0END");""", "closes it")]
    [TestCase("""FILE("APPEND", , f, "SDHC/$0a", , , 1);""", "256 characters")]
    public void Hover_explains_it(string line, string text) =>
        Assert.That(HoverFinder.Find(Check.At(line))?.Article.ToString(), Does.Contain(text));
}
