using Itex.Editor.Completion;
using Itex.Editor.Definitions;
using Itex.Editor.Describing;
using Itex.Editor.Hints;
using Itex.Editor.Hovers;
using Itex.Editor.Signatures;

namespace Itex.Editor.Tests;

public class AnyTextTests
{
    private static readonly string[] Pieces =
    [
        "LOAD(", "CALC(", "IF(", "KEY(", "INC(", "LIB(l,", "VAR(", "POSN(",
        "STRUCT(s){", "FILE(", "FPROG(", "STYLE(s,Text){", "SETUP(RS2){", "RUN(",
        "count", "grid", "title", "stText", "col", "font", "style", "1", "-2", "\"",
        "\"SDHC/", "a.bmp", "\"+\"", @"\\", @"\\w<", "FF", "%", "%H%", "?",
        "&", ":", "=", ">", ".", ",", ",", ")", ")", ";", "[", "]", "{", "}", " ",
        "\n", "\r", "//", "/*", "*/", "😀", "“", "// itex-ignore:", "AND",
    ];

    [Test]
    public void Every_place_in_jumbled_text_gets_an_answer_that_an_editor_accepts([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("ITEX_JUMBLES"), out var more) ? more : 100;
        for (var round = 0; round < rounds; round++)
        {
            var jumble = string.Concat(random.GetItems(Pieces, random.Next(1, 14)));
            var whole = Check.At(Completion.Completions.Program + jumble);
            Assert.DoesNotThrow(() => HintFinder.Find(whole, new(0, whole.Text.Length)), jumble);
            for (var position = whole.Text.Length - jumble.Length; position <= whole.Text.Length; position++)
            {
                var caret = whole with { Position = position };
                Assert.DoesNotThrow(() => Ask(caret), jumble.Insert(position - whole.Text.Length + jumble.Length, "$0"));
            }
        }
    }

    private static void Ask(Caret caret)
    {
        DefinitionFinder.Find(caret);
        SignatureFinder.Find(caret);
        if (HoverFinder.Find(caret) is { } hover && (!hover.Span.IntersectsWith(caret.Position) || Markdown.Of(hover.Article) == ""))
        {
            throw new InvalidOperationException("The hover is empty, or about another place.");
        }

        if (Completer.Complete(caret) is { Items.IsEmpty: false, Span: var span }
            && (!span.IntersectsWith(caret.Position) || caret.Document.LineOf(span.Start) != caret.Document.LineOf(span.End)))
        {
            throw new InvalidOperationException("A completion must replace text that holds the caret, on one line.");
        }
    }
}
