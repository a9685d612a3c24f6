namespace Itex.Preview.Tests;

public sealed class TypedValueTests
{
    private const string Program = """
        STYLE(four, Data) { type = TEXT; length = 4; }
        VAR(small, 7, U8); VAR(level, 7, S16); VAR(large, 7, U32); VAR(row, 7, S8, 3); VAR(word, "7", four); VAR(aim>"level", PTR);
        """;

    private static readonly Messages.ViewParams View = TestSession.Paused with { Variables = new(Expanded: ["row"]) };

    [TestCase("level", "99999", "'level' is S16, which holds whole numbers from -32768 to 32767.")]
    [TestCase("level", "-32769", "from -32768 to 32767")]
    [TestCase("level", "1.5", "whole numbers")]
    [TestCase("small", "-1", "from 0 to 255")]
    [TestCase("small", @"\\100", "from 0 to 255")]
    [TestCase("large", "1e30", "from 0 to 4294967295")]
    [TestCase("row.1", "128", "from -128 to 127")]
    [TestCase("aim", "32768", "'level' is S16")]
    [TestCase("word", "abcde", "'word' holds up to 4 characters, and that text has 5.")]
    public void A_value_that_does_not_fit_is_refused(string name, string text, string reason)
    {
        using var preview = new TestSession(Program, View);
        preview.Input(new("set", Name: name, Text: text));
        Assert.That(preview.Latest(update => update.Refusal), Does.Contain(reason));

        // A change of view sends the variables at once.
        preview.Session.ChangeView(View);
        preview.Settle();
        Assert.That(preview.ValueOf(name), Is.EqualTo("7"));
    }

    [TestCase("level", "32767")]
    [TestCase("level", "-32768")]
    [TestCase("small", "255")]
    [TestCase("large", "4294967295")]
    [TestCase("row.2", "-128")]
    [TestCase("word", "abcd")]
    public void The_last_value_that_fits_is_stored(string name, string text)
    {
        using var preview = new TestSession(Program, View);
        preview.Input(new("set", Name: name, Text: text));
        Assert.That(preview.ValueOf(name), Is.EqualTo(text));
    }
}
