using Itex.Preview.Messages;

namespace Itex.Preview.Tests.Design;

/// <summary>The programs that the tests of design mode start from.</summary>
internal static class Programs
{
    public const string Styles = """
        STYLE(stPage, Page) { back = black; }
        STYLE(stText, Text) { col = white; }
        STYLE(stBox, Draw) { type = box; back = blue; }

        """;

    /// <summary>A page with this body, on one line.</summary>
    public static string Page(string body) => $"{Styles}PAGE(pgMain, stPage) {{ {body} }}\nSHOW(pgMain);\n";

    /// <summary>A page with these lines.</summary>
    public static string Lines(string body) =>
        $"{Styles}PAGE(pgMain, stPage)\n{{\n{string.Concat(body.Split('\n').Select(Indented))}}}\nSHOW(pgMain);\n";

    /// <summary>The program after one action.</summary>
    public static string After(string program, DesignParams request)
    {
        using var designed = DesignedProgram.Of(program);
        designed.Do(request);
        return designed.Text;
    }

    public static string? RefusalOf(string program, DesignParams request)
    {
        using var designed = DesignedProgram.Of(program);
        var result = designed.Try(request);
        Assert.That(result.Edits, Is.Empty);
        return result.Refusal;
    }

    private static string Indented(string line) => line == "" ? "\n" : $"    {line}\n";
}
