using Itex.Editor.Describing;

namespace Itex.Editor.Tests.Describing;

public class MarkdownTests
{
    [TestCase("![x](y) <b>a</b> &amp;", @"!\[x\](y) \<b\>a\</b\> \&amp;")]
    [TestCase(@"*a* _b_ `c` \\0D", @"\*a\* \_b\_ \`c\` \\\\0D")]
    [TestCase("# one\n- two\n12. three\n    four", "\\# one  \n\\- two  \n12\\. three  \nfour")]
    [TestCase("see https://example.invalid or www.example.invalid", @"see https\://example.invalid or www\.example.invalid")]
    [TestCase("Plain words, 1.5 - and (so) on.", "Plain words, 1.5 - and (so) on.")]
    public void Text_stays_text(string text, string markdown) => Assert.That(Markdown.Of(Article.Of(text)), Is.EqualTo(markdown));

    [Test]
    public void Code_cannot_close_its_fence() =>
        Assert.That(Markdown.Of(new(new CodePart("\"```\""))), Is.EqualTo("````itex\n\"```\"\n````"));

    [Test]
    public void A_cell_cannot_end_its_row() =>
        Assert.That(Markdown.Of(new(new TablePart([["A"], ["x|y\nz"]]))), Is.EqualTo("| A |\n|:--|\n| x\\|y z |"));
}
