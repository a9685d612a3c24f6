using Itex.Editor.Completion;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Tests.Completion;

internal static class Completions
{
    /// <summary>One name of each kind, for a test to add a line to.</summary>
    public const string Program = """
        LIB(logo, "SDHC/logo.bmp"); LIB(serif, "SDHC/serif.fnt");
        STYLE(stPage, Page) { } STYLE(stText, Text) { col = red; } STYLE(stBox, Draw) { } STYLE(stImage, Image) { }
        VAR(count, 0, U8); VAR(script, "", TXT); VAR(grid, 0, U8, 2, 3);
        FUNC(tick) { } INT(second, CNTMILLI, tick);
        PAGE(home, stPage) { TEXT(title, "Hi", stText); DRAW(frame, 9, 9, stBox); KEY(ok, tick, 9, 9, TOUCH); }

        """;

    public static List<string> Labels(string marked) => [.. Completer.Complete(Check.At(marked)).Items.Select(item => item.Label)];

    /// <summary>The labels, without the built-in names.</summary>
    public static List<string> Own(string line) =>
        [.. Completer.Complete(Check.At(Program + line)).Items.Where(item => item.Kind != SuggestionKind.BuiltIn)
            .Select(item => item.Label)];

    /// <summary>The caret's line after accepting a suggestion.</summary>
    public static string Accept(string marked, string label)
    {
        var caret = Check.At(marked);
        var list = Completer.Complete(caret);
        var item = list.Items.First(item => item.Label == label);
        var text = caret.Text.WithChanges(new TextChange(list.Span, item.Text ?? item.Label));
        return text.Lines.GetLineFromPosition(list.Span.Start).ToString();
    }
}
