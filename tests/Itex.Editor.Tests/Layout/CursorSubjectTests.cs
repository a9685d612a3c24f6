using Itex.Editor.Layout;
using Itex.Testing;

namespace Itex.Editor.Tests.Layout;

public sealed class CursorSubjectTests
{
    [TestCase("PAGE(one, st) { TEXT(a, $01, st); }", "one", "a")]
    [TestCase("PAGE(one, st) { POSN(1$0, 1); LOAD(v, 1); TEXT(a, 1, st); }", "one", "a")]
    [TestCase("PAGE(one, st) { KEY(k, [SHOW(ot$0her);], 9, 9, TOUCH); }", "one", "k")]
    [TestCase("PAGE(one, st) { TEXT(a, 1, st); $0 }", "one", null)]
    [TestCase("FUNC(f) { TEXT(lab$0el, 2); }", "other", "label")]
    [TestCase("SHOW(ot$0her);", "other", null)]
    [TestCase("VAR(v$0, 0, U8);", null, null)]
    [TestCase("PAGE(one, st) { INC(\"SDHC/part.mnu\"); }\n//- part.mnu\nTEXT($0a, 1, st);", "one", "a")]
    public void Finds_the_page_and_component(string text, string? page, string? component)
    {
        var fixture = Fixture.Parse($"PAGE(other, st) {{ TEXT(label, 1, st); }} {text}");

        Assert.That(CursorSubject.At(fixture.Project.Model, fixture.Document, fixture.Cursor),
            Is.EqualTo(new CursorSubject(page, component)));
    }
}
