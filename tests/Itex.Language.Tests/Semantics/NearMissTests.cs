using Itex.Language.Semantics;

namespace Itex.Language.Tests.Semantics;

public sealed class NearMissTests
{
    [TestCase("SHWO", "SHOW", 1)]
    [TestCase("colr", "col", 1)]
    [TestCase("opactiyy", "opacity", 2)]
    [TestCase("txtO1", "txt01", 1)]
    [TestCase("VRA", "VAR", null)]
    [TestCase("opacxxy", "opacity", null)]
    [TestCase("label1", "label2", null)]
    [TestCase("label", "label2", null)]
    public void A_near_miss_is_close_long_enough_and_more_than_digits(string word, string candidate, int? edits) =>
        Assert.That(NearMiss.Edits(word, candidate), Is.EqualTo(edits));

    [Test]
    public void The_index_finds_as_near_a_name_as_comparing_with_each()
    {
        var random = new Random(7);
        string Word() => new(random.GetItems("abcdE12".AsSpan(), random.Next(3, 11)));
        var names = Enumerable.Range(0, 500).Select(_ => Word()).ToList();
        var index = new NearMissIndex(names);
        var words = Enumerable.Range(0, 500).Select(_ => Word()).ToList();
        int? Edits(string word, string? found) => found is null ? null : NearMiss.Edits(word, found);
        var expected = words.Select(word => Edits(word, NearMiss.Find(word, names))).ToList();
        Assert.That(expected, Does.Contain(1).And.Contain(2).And.Contain(null));
        Assert.That(words.Select(word => Edits(word, index.Find(word))), Is.EqualTo(expected));
    }

    [Test]
    public void The_index_finds_one_of_many_numbered_names() =>
        Assert.That(new NearMissIndex(Enumerable.Range(0, 5000).Select(n => $"label{n}")).Find("lable4321"), Is.EqualTo("label4321"));
}
