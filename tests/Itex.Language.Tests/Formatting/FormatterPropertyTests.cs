using System.Text;
using Itex.Language.Formatting;
using Itex.Language.Syntax;
using static Itex.Language.Tests.Formatting.FormatterTests;

namespace Itex.Language.Tests.Formatting;

/// <summary>Each case is made from its own seed, which a failure prints.</summary>
public class FormatterPropertyTests
{
    private const int Cases = 1500;

    private const string Sampler = """
        FPROG; LOAD(NAND, "SDHC/a.bmp"); FEND;
        STYLE(s, Page) { posX = -10; back = \\80FF0000; opacity = 1.5e1; font = a, b; };
        FUNC(f) { ; ; LOOP(l, 3) { IF(a.1.2 % 2 =-b AND (c ~= "x" OR d >= -1) ? [RUN(f), WAIT(0xF)] : [;;]);; } }
        VAR(p > "a", PTR); POSN(+1, -x, ); LOAD(t, %H02%a, %*08X%b, "\\22 // ;"); FILE("OPEN", , a + 1); UNKNOWN(a) { b = 1; }
        """;

    private static readonly string[] Gaps =
        [" ", " ", "  ", "\t", "\n", "\r\n", "\r", " \n \n\n\t", " // c\n", "\n// c\r\n", " /* c */ ", "\n  /* c\n */"];

    private static readonly string[] Damage =
        ["", ";", ")", "(", "{", "}", "[", "]", "\"", ",", "=", "-", "%", ".", "/*", "//", "\u00A0", "\u201C", "\u001A", "x", "\n"];

    private static readonly string[] Programs =
    [
        .. Enumerable.Repeat(Sampler, 8),
        .. Directory.GetFiles(Repository.PathOf("examples"), "*.mnu", SearchOption.AllDirectories).Order().Select(File.ReadAllText),
    ];

    [Test]
    public void Any_layout_keeps_its_tokens_and_settles_in_one_pass() => ForEachSeed(random =>
    {
        var text = Respace(Programs[random.Next(Programs.Length)], gap => random.Next(6) == 0 ? Gaps[random.Next(Gaps.Length)] : gap);
        Assert.That(Format(text), Is.Not.EqualTo(text));
        CheckSafeAndSettled(text);
    });

    [Test]
    public void Damaged_text_keeps_its_tokens_and_errors_and_settles_in_one_pass() => ForEachSeed(random =>
    {
        var text = Respace(Programs[random.Next(Programs.Length)], gap => random.Next(12) == 0 ? Gaps[random.Next(Gaps.Length)] : gap);
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(text.Length - 2);
            text = text[..at] + Damage[random.Next(Damage.Length)] + text[(at + random.Next(3))..];
        }

        CheckSafeAndSettled(text);
    });

    [Test]
    public void The_spaces_that_the_author_typed_make_no_difference() => ForEachSeed(random =>
    {
        var program = Programs[random.Next(Programs.Length)];
        var spaced = Respace(program, gap => gap.Contains('/') ? gap : gap + new string(random.Next(2) == 0 ? ' ' : '\t', random.Next(3)));
        Assert.That(Format(spaced), Is.EqualTo(Format(program)));
    });

    [Test]
    public void Any_range_keeps_the_tokens() => ForEachSeed(random =>
    {
        var tree = SyntaxTree.Parse(Respace(Sampler, gap => random.Next(3) == 0 ? Gaps[random.Next(Gaps.Length)] : gap));
        var start = random.Next(tree.Text.Length);
        var changes = Formatter.Format(tree, new(start, random.Next(tree.Text.Length - start)));
        Assert.That(Words(SyntaxTree.Parse(tree.Text.WithChanges(changes))), Is.EqualTo(Words(tree)));
    });

    [Test]
    public void The_sampler_is_valid_syntax() => Assert.That(SyntaxTree.Parse(Sampler).Errors, Is.Empty);

    private static void CheckSafeAndSettled(string text)
    {
        var once = Format(text);
        var (before, after) = (SyntaxTree.Parse(text), SyntaxTree.Parse(once));
        Assert.That(Words(after), Is.EqualTo(Words(before)));
        Assert.That(after.Errors.Select(error => error.Message), Is.EqualTo(before.Errors.Select(error => error.Message)));
        Assert.That(Format(once), Is.EqualTo(once));
    }

    private static string Words(SyntaxTree tree) =>
        string.Join(
            '\n',
            tree.Tokens.Concat(tree.Comments).OrderBy(token => token.Start).Select(token => $"{token.Kind} {tree.TextOf(token)}"));

    // A member must stay on the line of its dot.
    private static string Respace(string program, Func<string, string> change)
    {
        var (result, previous) = (new StringBuilder(), default(SyntaxToken));
        foreach (var token in SyntaxTree.Parse(program).Tokens)
        {
            var gap = program[previous.End..token.Start];
            result.Append(previous.Kind == TokenKind.Dot ? gap : change(gap)).Append(program[token.Start..token.End]);
            previous = token;
        }

        return result.ToString();
    }

    private static void ForEachSeed(Action<Random> check)
    {
        for (var seed = 0; seed < Cases; seed++)
        {
            try
            {
                check(new(seed));
            }
            catch (Exception)
            {
                TestContext.Out.WriteLine($"Seed {seed}");
                throw;
            }
        }
    }
}
