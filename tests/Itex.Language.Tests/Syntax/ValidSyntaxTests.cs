using Itex.Language.Syntax;

namespace Itex.Language.Tests.Syntax;

public sealed class ValidSyntaxTests
{
    [TestCase("")]
    [TestCase("show ( pg ) ;; ; // done")]
    [TestCase("/* two\nlines */ WAIT(0x1F);")]
    [TestCase("FPROG; LOAD(NAND,\"SDHC/a.bmp\"); FEND;")]
    [TestCase("FPROG\nFEND")]
    [TestCase("STYLE(s,Page){posX=-10;back=\\\\80FF00aa;}; STYLE(t,s){}")]
    [TestCase("SETUP(RS2){set=96NC; proc=\";\"; proc=\\\\0D\\\\0A; baud=9600;;}")]
    [TestCase("KEY(k,[SHOW(a),HIDE(b)],[SHOW(a);HIDE(b);;],[],10,10,TOUCH,5,5);")]
    [TestCase("IF(a==1 AND b~<\"x\" or c%2?[IF(d=-e?f);]:g);;")]
    [TestCase("IF((a<>1) && (%H%b>=\"7F\")?f);")]
    [TestCase("LOAD(t,%H02%n,%%n,%*-8.3f%x);")]
    [TestCase("VAR(p>\"a\",PTR); LOAD(ps.1>\"na\",n,\"me\");")]
    [TestCase("POSN(+10,-x); POSN(1,2,);")]
    [TestCase("FILE(\"OPEN\",,f>1,\"r\"); NEWER(a+b?c:d){x=1;}")]
    [TestCase("FUNC(outer){\nFUNC(inner){\nPAGE(p,s){}\n}\n}")]
    [TestCase("TEXT(t,\"it's // not \u201Ca\u201D comment; \\\",s);")]
    [TestCase("WAIT(1);\r\n\u001A", TestName = "{m}(Ctrl-Z)")]
    public void Parses_without_an_error(string text) => Assert.That(SyntaxTree.Parse(text).Errors, Is.Empty);

    [Test]
    public void Dots_after_a_name_hold_indexes_and_no_float()
    {
        var access = (MemberAccessSyntax)Argument("a.1.2");
        Assert.That(access.Members.Cast<NumberSyntax>().Select(number => number.Value), Is.EqualTo(new[] { 1, 2 }));
    }

    [TestCase("10", 10, Sign.None, 0)]
    [TestCase("+10", 10, Sign.Plus, 0)]
    [TestCase("- 2.5", -2.5, Sign.Minus, 0)]
    [TestCase(".5e1", 5, Sign.None, 0)]
    [TestCase("\\\\00fF00", 0xFF00, Sign.None, 6)]
    [TestCase("\\\\FFFFFFFF", 4294967295, Sign.None, 8)]
    [TestCase("0x1f", 31, Sign.None, 2)]
    public void A_number_keeps_its_sign_and_notation(string text, double value, Sign sign, int hexDigits)
    {
        var number = (NumberSyntax)Argument(text);
        Assert.That((number.Value, number.Sign, number.HexDigits), Is.EqualTo((value, sign, hexDigits)));
    }

    [TestCase(@"\\0Asecond", "\nsecond")]
    [TestCase(@"\\22\\b0", "\"°")]
    [TestCase(@"\\w20AC5", "€5")]
    [TestCase(@"\\mC2ABCD", "«CD")]
    [TestCase(@"\\mF09F9880", "😀")]
    [TestCase(@"\\w<00410042>!", "AB!")]
    [TestCase(@"\\m<C2ABC2BB>", "«»")]
    [TestCase(@"\n \\G1 \\w12 \\mFF", @"\n \\G1 \\w12 \\mFF")]
    public void Escapes_decode(string raw, string value) => Assert.That(((StringSyntax)Argument($"\"{raw}\"")).Value, Is.EqualTo(value));

    [TestCase("a=1 OR b=2 AND c=3", "((a = 1) OR ((b = 2) AND (c = 3)))")]
    [TestCase("a=-b", "(a =- b)")]
    [TestCase("a%2 and b%3", "((a % 2) AND (b % 3))")]
    [TestCase("a~!4", "(a ~! 4)")]
    public void Tests_group_by_precedence(string test, string grouped)
    {
        var tree = SyntaxTree.Parse($"IF({test}?f);");
        string Print(ExpressionSyntax node) =>
            node is BinarySyntax binary ? $"({Print(binary.Left)} {binary.Operator} {Print(binary.Right)})" : tree.TextOf(node);
        Assert.That(Print(((ConditionalSyntax)((CommandSyntax)tree.Root.Statements[0]).Arguments[0]).Test), Is.EqualTo(grouped));
    }

    [Test]
    public void A_path_splits_into_drive_name_and_options()
    {
        var path = CardPath.Parse(@"sdhc/a b.bmp ?back=\\FF0000& fit", offset: 100);
        Assert.Multiple(() =>
        {
            Assert.That((path.Drive, path.Name, path.NameSpan.Start), Is.EqualTo((Drive.Sdhc, "a b.bmp", 105)));
            Assert.That(
                path.Options.Select(option => (option.Name, option.Value)),
                Is.EqualTo(new[] { ("back", @"\\FF0000"), ("fit", null) }));
        });
    }

    private static ExpressionSyntax Argument(string text) =>
        ((CommandSyntax)SyntaxTree.Parse($"WAIT({text});").Root.Statements[0]).Arguments.Single();
}
