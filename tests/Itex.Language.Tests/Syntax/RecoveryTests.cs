using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Syntax;

/// <summary>One mistake gives one error, and the rest of the program is still read.</summary>
public sealed class RecoveryTests
{
    private const string Program = """
        STYLE(st, Text)
        {
          col = \\FF8000;
          font = "a,b";
        }
        FUNC(tick)
        {
          LOAD(RS2, "n=", %H02%n, "\\0D");
          IF(n > 9 ? [LOAD(n, 0); SHOW(pg);] : other);
          LOOP(lp, 3)
          {
            WAIT(1);
          }
        }
        PAGE(pg, stPage)
        {
          POSN(1, 2); TEXT(one, "first", st); TEXT(two, "second", st);
          KEY(k, [SHOW(pg), HIDE(one)], 10, 10, TOUCH);
        }
        FUNC(last) { WAIT(2); }
        SHOW(pg);
        """;

    private static IEnumerable<TestCaseData> EachMarkDropped() =>
        from at in Enumerable.Range(0, Program.Length)
        where ";(){}[]\"?:".Contains(Program[at]) && !Program.AsSpan(at).StartsWith(";]")
        select new TestCaseData(at).SetName($"Dropping_{(int)Program[at]:X2}_at_{at}_gives_one_error");

    [TestCaseSource(nameof(EachMarkDropped))]
    public void Dropping_a_mark_gives_one_error(int at)
    {
        var tree = SyntaxTree.Parse(Program.Remove(at, 1));
        var line = tree.Text.Lines.IndexOf(at);
        Assert.That(tree.Errors, Has.Length.EqualTo(1), () => $"{tree.Text.Lines[line]}\n{string.Join('\n', tree.Errors)}");
        Assert.Multiple(() =>
        {
            // A brace alone on its line leaves nothing there to mark, so the line above takes the error.
            var isAlone = tree.Text.Lines[line].ToString().Trim().Length == 0;
            Assert.That(tree.Text.Lines.IndexOf(tree.Errors[0].Span.Start), Is.EqualTo(isAlone ? line - 1 : line), tree.Errors[0].Message);
            Assert.That(tree.Root.Statements.Count(statement => statement is CommandSyntax), Is.EqualTo(5), "commands at the top level");
        });
    }

    [Test]
    public void A_style_without_its_brace_ends_at_the_next_command_even_with_no_indentation()
    {
        var tree = SyntaxTree.Parse("STYLE(a,Page)\r\n{\r\nback=red;\r\nSTYLE(b,a)\r\n{\r\nback=blue;\r\n}");
        Assert.That(Repaired(tree), Is.EqualTo("STYLE(a,Page)\r\n{\r\nback=red;\r\n}\r\nSTYLE(b,a)\r\n{\r\nback=blue;\r\n}"));
    }

    [TestCase("WAIT(1) WAIT(2);", SyntaxErrorKind.MissingSemicolon, "WAIT(1); WAIT(2);")]
    [TestCase("STYLE(s,Text){col=red\nsize=2;}", SyntaxErrorKind.MissingSemicolon, "STYLE(s,Text){col=red;\nsize=2;}")]
    [TestCase("STYLE(s,Text){col=red, size=2;}", SyntaxErrorKind.MissingSemicolon, "STYLE(s,Text){col=red; size=2;}")]
    [TestCase("STYLE(s,Text){col: red;}", SyntaxErrorKind.MissingToken, "STYLE(s,Text){col= red;}")]
    [TestCase("STYLE(s,Text){col=#FF8000;}", SyntaxErrorKind.HashColour, @"STYLE(s,Text){col=\\FF8000;}")]
    [TestCase("STYLE(s,Text){col=#f80;}", SyntaxErrorKind.HashColour, @"STYLE(s,Text){col=\\ff8800;}")]
    [TestCase(@"WAIT(\FF);", SyntaxErrorKind.SingleBackslash, @"WAIT(\\FF);")]
    [TestCase("LOAD(t,\u201Chi\u201D);", SyntaxErrorKind.CurlyQuotes, "LOAD(t,\"hi\");")]
    [TestCase("LOAD(t,\"hi\u201D,\"x\");", SyntaxErrorKind.CurlyQuotes, "LOAD(t,\"hi\",\"x\");")]
    [TestCase("LOAD(t,'hi');", SyntaxErrorKind.SingleQuotes, "LOAD(t,\"hi\");")]
    [TestCase("LOAD(t,\"a \\\"b\\\"\");", SyntaxErrorKind.BackslashQuote, "LOAD(t,\"a \\\\22b\\\\22\");")]
    [TestCase("WAIT(\u00A01);", SyntaxErrorKind.NoBreakSpace, "WAIT( 1);")]
    [TestCase("a.1 = b;", SyntaxErrorKind.Assignment, "LOAD(a.1, b);")]
    [TestCase("a = a + 1;", SyntaxErrorKind.Assignment, "CALC(a, a, 1, \"+\");")]
    [TestCase("POSN(1;2);", SyntaxErrorKind.Unexpected, "POSN(1,2);")]
    [TestCase("PAGE(p,s);{WAIT(1);}", SyntaxErrorKind.SemicolonBeforeBody, "PAGE(p,s){WAIT(1);}")]
    public void A_slip_is_named_and_repaired(string text, SyntaxErrorKind kind, string repaired)
    {
        var tree = SyntaxTree.Parse(text);
        Assert.That((tree.Errors.Single().Kind, Repaired(tree)), Is.EqualTo((kind, repaired)));
    }

    [TestCase("if (a == 1) {\n  WAIT(1);\n} else {\n  WAIT(2);\n}", SyntaxErrorKind.BracedIf)]
    [TestCase("if (a == 1)\n{\n  WAIT(1);\n}\nelse if (a == 2)\n{\n}", SyntaxErrorKind.BracedIf, 2)]
    [TestCase("LOAD(a, b + 1);", SyntaxErrorKind.Arithmetic)]
    [TestCase("INC(SDHC/a.mnu);", SyntaxErrorKind.Unexpected)]
    [TestCase("RUN(f());", SyntaxErrorKind.Unexpected)]
    [TestCase(@"WAIT(\\GG);", SyntaxErrorKind.BadNumber)]
    [TestCase("WAIT(1));", SyntaxErrorKind.Unexpected)]
    [TestCase("LOAD(t,%H02n);", SyntaxErrorKind.MissingToken)]
    [TestCase("/* open\nWAIT(1);", SyntaxErrorKind.MissingToken)]
    public void A_slip_is_named(string text, SyntaxErrorKind kind, int count = 1) =>
        Assert.That(SyntaxTree.Parse(text).Errors.Select(error => error.Kind), Is.EqualTo(Enumerable.Repeat(kind, count)));

    [Test]
    public void A_half_typed_command_leaves_the_next_one_whole()
    {
        var commands = SyntaxTree.Parse("TEXT(t, \nSHOW(pg);").Root.Statements.Cast<CommandSyntax>();
        Assert.That(
            commands.Select(command => (command.Name, command.Arguments.Length, command.HasErrors)),
            Is.EqualTo(new[] { ("TEXT", 2, true), ("SHOW", 1, false) }));
    }

    [TestCase("", "RUN([")]
    [TestCase("", "FUNC(f){")]
    [TestCase("IF(", "(")]
    [TestCase("IF(", "a+")]
    public void Nesting_past_the_limit_gives_one_error_that_names_it(string start, string unit)
    {
        var errors = SyntaxTree.Parse(start + string.Concat(Enumerable.Repeat(unit, 50_000))).Errors;
        Assert.That(errors.Select(error => error.Message), Has.Exactly(1).Items.And.All.Contains("100 deep"));
    }

    private static string Repaired(SyntaxTree tree) =>
        tree.Text.WithChanges((IEnumerable<TextChange>)tree.Errors.Single().Repair!.Changes).ToString();
}
