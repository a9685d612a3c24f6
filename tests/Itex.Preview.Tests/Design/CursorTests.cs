using Itex.Preview.Messages;

namespace Itex.Preview.Tests.Design;

public class CursorTests
{
    private const string Source = """
        STYLE(stPage, Page) { back = black; }
        STYLE(stText, Text) { font = Ascii16; col = white; }
        PAGE(pgMain, stPage)
        {
            POSN(90, 90); TEXT(txtA, "A", stText);
            POSN(200, 200); KEY(keyA, fnA, 40, 40, TOUCH);
        }
        FUNC(fnA)
        {
        }
        SHOW(pgMain);

        """;

    [TestCase("text", "|TEXT(txtLabel,")]
    [TestCase("value", "|TEXT(txtReading, reading, stText)")]
    [TestCase("box", "|DRAW(")]
    [TestCase("page", "|PAGE(pgPage2,")]
    [TestCase("button", "FUNC(fnButton)\n{|\n}")]
    public void Goes_to_what_was_added_and_not_to_its_variable_or_style(string kind, string marked) =>
        Assert.That(MarkedAfter(new("add") { Item = new(kind, 300, 100) }), Does.Contain(marked));

    [Test]
    public void Goes_to_a_button_whose_function_exists() =>
        Assert.That(MarkedAfter(new("add") { Item = new("button", 300, 100) { Function = "fnA" } }), Does.Contain("|DRAW("));

    [Test]
    public void Goes_to_a_copy() =>
        Assert.That(MarkedAfter(new("duplicate") { Components = ["txtA"], Dx = 9, Dy = 9 }), Does.Contain("|TEXT(txtA2,"));

    [Test]
    public void Goes_to_a_function_that_a_property_makes() => Assert.That(
        MarkedAfter(new("set") { Components = ["keyA"], Property = "handler", Value = "fnB" }), Does.Contain("FUNC(fnB)\n{|"));

    [TestCase("name", "txtB")]
    [TestCase("variable", "speed")]
    [TestCase("x", "95")]
    public void Stays_when_a_component_only_changes(string property, string value) =>
        Assert.That(MarkedAfter(new("set") { Components = ["txtA"], Property = property, Value = value }), Is.Null);

    /// <summary>The source after an action, with a bar at the cursor.</summary>
    private static string? MarkedAfter(DesignParams request)
    {
        using var program = DesignedProgram.Of(Source.ReplaceLineEndings("\n"));
        if (program.Do(request).Cursor?.Range.Start is not var (line, character))
        {
            return null;
        }

        var lines = program.Text.Split('\n');
        lines[line] = lines[line].Insert(character, "|");
        return string.Join('\n', lines);
    }
}
