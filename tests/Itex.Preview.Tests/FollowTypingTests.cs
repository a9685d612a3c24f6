namespace Itex.Preview.Tests;

public sealed class FollowTypingTests
{
    [Test]
    public void Interact_mode_goes_to_a_page_when_it_is_typed_in_and_not_before([Values] bool keepState)
    {
        using var preview = new TestSession(TestSession.Counter, TestSession.Paused with { KeepState = keepState });
        preview.Tap(100, 100);
        preview.MoveCursorTo("50, 60");
        Assert.That(preview.Frame.Page, Is.EqualTo("home"));

        preview.Replace("50, 60", "55, 60");
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
    }

    [Test]
    public void A_half_typed_line_counts()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.MoveCursorTo("DRAW(spot");
        preview.Replace("DRAW(spot", "TEXT(note, \nDRAW(spot");
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
    }

    [Test]
    public void A_new_page_shows_once_it_runs([Values] bool keepState)
    {
        using var preview = new TestSession(TestSession.Counter, TestSession.Paused with { KeepState = keepState });
        preview.MoveCursorTo("SHOW(home)");
        preview.Replace("SHOW(home)", "PAGE(third, bl) { }\nSHOW(home)");
        preview.Replace("bl)", "black)");
        Assert.That(preview.Frame.Page, Is.EqualTo("third"));
    }

    [TestCase("count, 1", "count, 1", "count, 2")]
    [TestCase("50, 60", "count, 1", "count, 2")]
    [TestCase("count, 1", "50, 60", "55, 60")]
    public void An_edit_outside_a_page_or_away_from_the_cursor_leaves_the_page(string cursor, string before, string after)
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.MoveCursorTo(cursor);
        preview.Replace(before, after);
        Assert.That(preview.Frame.Page, Is.EqualTo("home"));
    }

    [Test]
    public void A_key_still_leads_away_from_the_page_that_was_typed_in()
    {
        using var preview = new TestSession(TestSession.Counter);
        preview.MoveCursorTo("10, 10); TEXT");
        preview.Replace("10, 10); TEXT", "12, 10); TEXT");
        preview.Tap(200, 100);
        Assert.That(preview.Frame.Page, Is.EqualTo("other"));
    }
}
