using Itex.Editor.Layout;
using Itex.Testing;

namespace Itex.Editor.Tests.Layout;

public sealed class ReachabilityTests
{
    [TestCase("[SHOW(one);]", "one")]
    [TestCase("fnEither", "one two")]
    [TestCase("[SHOW(next);]", "two")]
    [TestCase("[SHOW(label);]", "")]
    public void Finds_the_pages_that_a_key_may_show(string handler, string pages)
    {
        var fixture = Fixture.Parse($$"""
            VAR(v, 0, U8); VAR(next>"two", PTR);
            FUNC(fnEither) { IF(v = 0 ? [SHOW(one);] : fnTwo); }
            FUNC(fnTwo) { SHOW(two, one); RUN(fnEither); }
            PAGE(one, st) { TEXT(label, 1, st); }
            PAGE(two, st) { KEY(key, {{handler}}, 9, 9, TOUCH); }
            """);

        Assert.That(string.Join(' ', fixture.Project.Model.PagesShownBy("key")), Is.EqualTo(pages));
    }
}
