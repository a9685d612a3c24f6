using Itex.Editor.Completion;
using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public class SettingCompletionTests
{
    [TestCase("STYLE(s, Key) { $0 }", "type debounce delay repeat action curRel")]
    [TestCase("STYLE(s, key)\n{\n  TYPE = touch;\n  de$0\n  curRel = TL;\n}", "debounce delay repeat action")]
    [TestCase("STYLE(s, Key) { repeat1 = 0; type = touch\n$0", "debounce repeat action curRel")]
    [TestCase("STYLE(s, Key) { ty$0pe = touch; delay = 0; }", "type debounce repeat action curRel")]
    [TestCase("STYLE(a, TOUCHR) { } STYLE(b, a) { delay = 0; $0 }", "type debounce repeat action curRel")]
    [TestCase("STYLE(s, nothing) { $0 }", "")]
    public void Parameters_suit_the_type_less_those_already_set(string marked, string expected) =>
        Assert.That(Labels(marked), Is.EquivalentTo(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [TestCase("STYLE(s, Page) { ba$0 }", "back", "back = $0")]
    [TestCase("STYLE(s, Page) { ba$0; }", "back", "back = $0")]
    [TestCase("SETUP(RS2) { $0 }", "baud", "baud = $0")]
    [TestCase("WA$0;", "WAIT", "WAIT(${1:ms})")]
    public void A_snippet_does_not_lead_to_a_second_semicolon(string marked, string label, string snippet) =>
        Assert.That(Completer.Complete(Check.At(marked)).Items.Single(item => item.Label == label).Snippet, Is.EqualTo(snippet));

    [Test]
    public void An_inherited_value_can_be_set_again_and_says_where_it_is_from()
    {
        var items = Completer.Complete(Check.At("STYLE(a, Text) { col = red; } STYLE(b, a) { $0 }")).Items;
        Assert.That(items.Single(item => item.Label == "col").Detail, Is.EqualTo("red, from a"));
    }

    [TestCase("SETUP(system) { $0 }", "bled", "baud")]
    [TestCase("SETUP(rs2) { $0 }", "baud", "bled")]
    [TestCase("STYLE(s, Text) { col = $0; }", "red", "col")]
    [TestCase("STYLE(s, Text) { col = $0\n back = red; }", "transparent", "back")]
    [TestCase("STYLE(s, Draw) { type = b$0 }", "box", "touch")]
    [TestCase("STYLE(s, Text) { font = $0", "Ascii16", "logo")]
    [TestCase("STYLE(s, Text) { font = \"Ascii8,$0\"; }", "serif", "logo")]
    [TestCase("STYLE(s, Page) { image = $0; }", "logo", "serif")]
    [TestCase("STYLE(s, Data) { format = \"d $0\"; }", "F", "red")]
    [TestCase("LOAD(stText.$0", "col", "baud")]
    [TestCase("LOAD(RS2.b$0, 9600);", "baud", "col")]
    [TestCase("LOAD(stText.col, $0);", "blue", "home")]
    public void A_place_offers_its_own_words(string line, string offered, string absent) =>
        Assert.That(Labels(Program + line), Does.Contain(offered).And.Not.Contain(absent));

    [Test]
    public void A_closed_set_is_offered_whole() =>
        Assert.That(Labels("STYLE(s, Text) { curRel = $0"), Is.EquivalentTo("CC TC BC RC LC TL BL TR BR".Split(' ')));

    [TestCase("LOAD(title.$0", "style")]
    [TestCase("LOAD(title.style, $0", "stText")]
    [TestCase("LOAD(grid.$0, 1);", "0 1 count")]
    [TestCase("LOAD(count, grid.1.$0);", "0 1 2 count")]
    [TestCase("LOAD(grid.1.1.$0", "")]
    [TestCase("LOAD(count.$0", "")]
    public void Members_follow_a_dot(string line, string expected) => Assert.That(string.Join(' ', Own(line)), Is.EqualTo(expected));
}
