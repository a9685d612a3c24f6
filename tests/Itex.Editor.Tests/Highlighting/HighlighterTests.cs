using Itex.Editor.Highlighting;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Tests.Highlighting;

public sealed class HighlighterTests
{
    [Test]
    public void Names_are_coloured_by_their_kind() => Check.Marks(
        """
        PAGE(p, missing) { KEY(k, [LOAD(v, RS2);], v, 1, TOUCH); }
        //   ^ Class Declaration
        //                     ^ Property Declaration
        //                              ^ Variable Modification
        //                                 ^^^ Interface DefaultLibrary
        //                                         ^ Variable None
        //                                               ^^^^^ Type DefaultLibrary
        VAR(v, 0, U8); FUNC(f) {} INT(i, TIMER0, f); SETUP(TOUCH) {}
        //  ^ Variable Declaration
        //        ^^ Type DefaultLibrary
        //                  ^ Function Declaration
        //                            ^ Event Declaration
        //                               ^^^^^^ Event DefaultLibrary
        //                                       ^ Function None
        //                                                 ^^^^^ Interface DefaultLibrary
        """,
        caret => Highlighter.TokensIn(caret, new(0, caret.Text.Length), withSyntax: false)
            .Select(token => (caret.Document.Path, token.Span, $"{token.Type} {token.Modifiers}")));

    [Test]
    public void With_syntax_a_name_splits_its_string_and_a_comment_its_lines() => Assert.That(
        Tokens("STYLE(s, Text) { col = red; } /* a\r\n\r\nb */ LOAD(p>\"s.col\", 1);", null),
        Is.EqualTo("Keyword STYLE|Type s|Type Text|Parameter col|Operator =|EnumMember red|Comment /* a|Comment b */|Keyword LOAD|Operator >|String \"|Type s|String .col\"|Number 1"));

    [Test]
    public void A_range_gives_only_what_touches_it() =>
        Assert.That(Tokens("FUNC(f) { RUN(f); RUN(f); }", new(11, 4)), Is.EqualTo("Keyword RUN|Function f"));

    private static string Tokens(string text, TextSpan? range)
    {
        var caret = Check.At(text);
        var tokens = Highlighter.TokensIn(caret, range ?? new(0, text.Length), withSyntax: true);
        return string.Join('|', tokens.Select(token => $"{token.Type} {caret.Text.ToString(token.Span)}"));
    }
}
