using System.Drawing;
using Itex.Language.Positioning;

namespace Itex.Language.Tests.Positioning;

public sealed class PositioningTests
{
    [TestCase("TL", 0, 100, 50)]
    [TestCase("CC", 0, 85, 45)]
    [TestCase("RC", 0, 69, 45)]
    [TestCase("BC", 0, 85, 39)]
    [TestCase("BR", 90, 89, 19)]
    public void The_anchor_of_a_31_by_11_component_goes_on_the_cursor(string curRel, int rotation, int left, int top) =>
        Assert.That(AnchorPoint.Named(curRel).Place(new(100, 50), new(31, 11), rotation).Location, Is.EqualTo(new Point(left, top)));

    [TestCase("# POSN(10, 20); # POSN(+5, -2.5); # POSN(7, +0); #", "? 10,20 15,17 7,17")]
    [TestCase("POSN(n, 20); # POSN(3, +1); #", "? 3,21")]
    [TestCase("POSN(1, 2); RUN(f); # POSN(+1, +1); #", "? ?")]
    [TestCase("POSN(1, 2); TEXT(own, 0, st, 8, 9); #", "8,9 ?")]
    public void The_cursor_is_followed_for_as_long_as_the_text_gives_it(string body, string expected)
    {
        var commands = body.Replace("#", "TEXT(t, 0, st);", StringComparison.Ordinal);
        var model = Fixture.Parse($"PAGE(p, stPage) {{ {commands} }}").Project.Model;

        var positions = PosnCursor.Follow(model, model.Commands[0]).Select(one => one.Position is { } at ? $"{at.X},{at.Y}" : "?");

        Assert.That(string.Join(' ', positions), Is.EqualTo(expected));
    }
}
