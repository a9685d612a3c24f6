using Itex.Language.Formatting;
using Itex.Language.Syntax;

namespace Itex.Language.Tests.Formatting;

public class FormatterTests
{
    [TestCase("POSN ( 10,+ 20 ) ;TEXT(t,\"a  ,b\",st) ;;", "POSN(10, +20); TEXT(t, \"a  ,b\", st);;")]
    [TestCase("LOAD(t,%H02% a . 1 . i,- 1);", "LOAD(t, %H02%a.1.i, -1);")]
    [TestCase("VAR(p>\"x\",PTR);", "VAR(p > \"x\", PTR);")]
    [TestCase("IF(a%2==1 AND(b<-1)?[ RUN(f) , RUN(g) ]:h);", "IF(a % 2 == 1 AND (b < -1) ? [RUN(f), RUN(g)] : h);")]
    [TestCase("IF(a=-1?f);IF(a= -1?f);", "IF(a =-1 ? f); IF(a = -1 ? f);")]
    [TestCase("WAIT(1) ;  ;", "WAIT(1); ;")]
    [TestCase("STYLE(s,Page){posX=-10;back=\\\\FF0000;}", "STYLE(s, Page) { posX = -10; back = \\\\FF0000; }")]
    [TestCase("FUNC(f){ }", "FUNC(f) {}")]
    [TestCase("FPROG ;WAIT(/* ms */1);//x", "FPROG; WAIT( /* ms */ 1); //x")]
    public void Spaces_one_line(string before, string after) => Check(before, after + "\n");

    [Test]
    public void A_body_that_spans_lines_gets_braces_of_its_own() => Check(
        "PAGE(p,st){ // main\n\tPOSN(1,2);  TEXT(t,\"a\",s);\nLOOP(l,FOREVER){\nWAIT(1);}}; SHOW(p);",
        """
        PAGE(p, st)
        { // main
            POSN(1, 2); TEXT(t, "a", s);
            LOOP(l, FOREVER)
            {
                WAIT(1);
            }
        }; SHOW(p);

        """);

    [TestCase("PAGE(p,stHost){ // itex-ignore: undefined-name\n}", "PAGE(p, stHost) { // itex-ignore: undefined-name\n}\n")]
    [TestCase("// itex-ignore: ITX0201\nFUNC(f){SHOW(a);\nWAIT(1);}", "// itex-ignore: ITX0201\nFUNC(f) { SHOW(a);\n    WAIT(1);\n}\n")]
    [TestCase("FUNC(f){\nSHOW(a);} // itex-ignore: ITX0201", "FUNC(f)\n{\n    SHOW(a); } // itex-ignore: ITX0201\n")]
    [TestCase("FUNC(f){ // itex-ignore-file: ITX0201\n}", "FUNC(f)\n{ // itex-ignore-file: ITX0201\n}\n")]
    public void A_line_that_a_suppression_covers_is_not_split(string before, string after) => Check(before, after);

    [Test]
    public void Inline_blocks_and_long_commands_keep_their_line_breaks() => Check(
        "IF(a = 1 AND\nb = 2 ? [\nKEY(k, [\nRUN(f);\n], 1, 1,\nTOUCH);\n] : [\n// none\n]);\nSETUP(SYSTEM)\n{\nbled =\n5;\n}",
        """
        IF(a = 1 AND
            b = 2 ? [
                KEY(k, [
                    RUN(f);
                ], 1, 1,
                    TOUCH);
            ] : [
                // none
            ]);
        SETUP(SYSTEM)
        {
            bled =
                5;
        }

        """);

    [Test]
    public void Groups_stay_apart_by_one_blank_line() => Check(
        "\n\nWAIT(1);  \n \n\n\n// two\nFUNC(f)\n\n{\n\nWAIT(2);\n\nWAIT(3);\n// end\n\n}\n\n\n",
        "WAIT(1);\n\n// two\nFUNC(f)\n{\n    WAIT(2);\n\n    WAIT(3);\n    // end\n}\n");

    [Test]
    public void Comments_that_end_neighbouring_lines_line_up() => Check(
        "WAIT(1);// a\nPOSN(10,20);\t// b\n\nWAIT(2);      // c\n",
        "WAIT(1);      // a\nPOSN(10, 20); // b\n\nWAIT(2); // c\n");

    [Test]
    public void A_comment_of_several_lines_stays_where_it_is() =>
        Check("FUNC(f)\n{\n /* a\n  * b */\nWAIT(1);\n}\n", "FUNC(f)\n{\n /* a\n  * b */\n    WAIT(1);\n}\n");

    [TestCase("FUNC(f){\r\nWAIT(1);}", "FUNC(f)\r\n{\r\n    WAIT(1);\r\n}\r\n")]
    [TestCase("FUNC(f){\rWAIT(1);}", "FUNC(f)\r{\r    WAIT(1);\r}\r")]
    [TestCase("WAIT( 1); \r\nWAIT( 2); \nWAIT( 3); \r", "WAIT(1);\r\nWAIT(2);\nWAIT(3);\r")]
    [TestCase("WAIT( 1);\r\n\u001A", "WAIT(1);\r\n\u001A", TestName = "{m}(Ctrl-Z)")]
    [TestCase("WAIT( 1); // x\u001A", "WAIT(1); // x\u001A", TestName = "{m}(Ctrl-Z, 2)")]
    [TestCase("", "")]
    public void Line_ends_and_a_final_Ctrl_Z_stay(string before, string after) => Check(before, after);

    [Test]
    public void A_broken_statement_is_left_alone_and_its_neighbours_are_not() => Check(
        "WAIT( 1 );\nFUNC(f){\n  POSN( 1,2 ;\n}\nWAIT( 2 );\nWAIT( 3 )\nWAIT( 4 );\n",
        "WAIT(1);\nFUNC(f){\n  POSN( 1,2 ;\n}\nWAIT(2);\nWAIT( 3 )\nWAIT(4);\n");

    [TestCase("FUNC(f)\n{\n  WAIT( 1 );\nFUNC(g)\n{\n  WAIT( 2 );\n}\n")]
    [TestCase("FUNC(f)\n{\n  }\n  WAIT( 1 );\n}\n")]
    [TestCase("WAIT( 1 ); /* open\n")]
    public void With_a_bracket_missing_the_indentation_is_the_only_clue_so_nothing_changes(string text) => Check(text, text);

    [Test]
    public void A_function_never_grows_past_the_length_limit()
    {
        // A line is 11 characters, and 16 once formatted: 500 of them still fit in 8192, and 600 do not.
        static string Function(int lines, string line) => $"FUNC(f)\n{{\n{string.Concat(Enumerable.Repeat(line, lines))}}}\n";

        Check(Function(500, "POSN(1,2);\n"), Function(500, "    POSN(1, 2);\n"));
        Check(Function(600, "POSN(1,2);\n") + "WAIT( 1);", Function(600, "POSN(1,2);\n") + "WAIT(1);\n");
        Check(Function(600, "        POSN(1, 2);\n"), Function(600, "    POSN(1, 2);\n"));
    }

    [TestCase(
        "FUNC(f)\n{\nWAIT( 1 ); \nWA$0IT( 2 ); \nWAIT( $03 ); \nWAIT( 4 );\n}",
        "FUNC(f)\n{\nWAIT( 1 ); \n    WAIT(2);\n    WAIT(3);\nWAIT( 4 );\n}")]
    [TestCase("$0WAIT( 1 );\n$0WAIT( 2 );", "WAIT(1);\nWAIT( 2 );")]
    [TestCase("WAIT( 1 );\nWAIT( $02 );\n", "WAIT( 1 );\nWAIT(2);\n")]
    public void A_range_formats_only_its_lines(string marked, string after)
    {
        var fixture = Fixture.Parse(marked);
        var tree = fixture.Document.Syntax;

        Assert.That(tree.Text.WithChanges(Formatter.Format(tree, fixture.Selection)).ToString(), Is.EqualTo(after));
    }

    internal static string Format(string text)
    {
        var tree = SyntaxTree.Parse(text);
        return tree.Text.WithChanges(Formatter.Format(tree)).ToString();
    }

    private static void Check(string before, string after)
    {
        Assert.That(Format(before), Is.EqualTo(after));
        Assert.That(Formatter.Format(SyntaxTree.Parse(after)), Is.Empty);
    }
}
