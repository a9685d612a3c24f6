using System.Text.Json;
using Itex.Language.Configuration;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Configuration;

public class JsonTreeTests
{
    [TestCase("\n")]
    [TestCase("\r\n")]
    [TestCase("\r")]
    public void Spans_count_characters_whatever_comes_before(string lineEnd)
    {
        var text = "{ // 21 °C 😀\n  \"é\\n\" : [1.5, \"😀\", true, null,], /* c */\n  \"b\": {},\n}\u001A".Replace("\n", lineEnd);
        var root = JsonTree.Parse(SourceText.From(text)).Root!;
        string At(TextSpan span) => text.Substring(span.Start, span.Length);

        Assert.That(root.Members.Select(member => member.Name), Is.EqualTo(new[] { "é\n", "b" }));
        Assert.That(root.Members.Select(member => At(member.NameSpan)), Is.EqualTo(new[] { "\"é\\n\"", "\"b\"" }));
        Assert.That(root.Members[0].Value.Items.Select(item => At(item.Span)), Is.EqualTo(new[] { "1.5", "\"😀\"", "true", "null" }));
        Assert.That(At(root.Find("b")!.Span), Is.EqualTo("{}"));
        Assert.That(root.Find("b")!.Kind, Is.EqualTo(JsonValueKind.Object));
    }

    [TestCase("{\n \"é\": 1\n $\"b\": 2 }", "not valid JSON")]
    [TestCase("{\r // é\r \"a\": $oops }", "not valid JSON")]
    [TestCase("{ \"a\": [1$", "ends too soon")]
    [TestCase("{} ${}", "not valid JSON")]
    [TestCase("[$\"\\ud800\"]", "surrogate")]
    [TestCase("$ \n", "empty")]
    public void An_error_is_at_its_place(string marked, string words)
    {
        var tree = JsonTree.Parse(SourceText.From(marked.Replace("$", "")));

        Assert.That(tree.Root, Is.Null);
        Assert.That(tree.Error!.Span.Start, Is.EqualTo(marked.IndexOf('$')));
        Assert.That(tree.Error.Message, Does.Contain(words).And.Not.Contain("BytePosition"));
    }

    [Test]
    public void Nesting_is_limited()
    {
        static JsonTree Nested(int depth) => JsonTree.Parse(SourceText.From(new string('[', depth) + new string(']', depth)));

        Assert.That(Nested(32).Error, Is.Null);
        Assert.That(Nested(33).Error!.Message, Does.Contain("limit of 32"));
        Assert.That(Nested(1_000_000).Error!.Message, Does.Contain("limit of 32"));
    }
}
