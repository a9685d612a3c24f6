using System.Text.RegularExpressions;
using Itex.Editor.Completion;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using static Itex.Editor.Tests.Completion.Completions;

namespace Itex.Editor.Tests.Completion;

public partial class CommandCompletionTests
{
    [TestCase("$0")]
    [TestCase("sh$0")]
    [TestCase("WAIT(1); $0")]
    [TestCase("WAIT(1)\nSH$0")]
    [TestCase("FUNC(f) {\n  $0\n}")]
    [TestCase("FUNC(f) {\n  SH$0")]
    [TestCase("KEY(k, [$0], 1, 1, TOUCH);")]
    [TestCase("IF(1 = 1 ? [WAIT(1); SH$0")]
    [TestCase("RUN([WAIT(1), $0]);")]
    public void Commands_are_offered_where_a_statement_starts(string marked) =>
        Assert.That(Labels(marked).Distinct(), Is.EquivalentTo(Catalogue.Commands.Select(command => command.Name)));

    [TestCase("// SH$0")]
    [TestCase("/* $0 */")]
    [TestCase("/$0")]
    [TestCase("WAIT(1)$0")]
    [TestCase("WAIT(1$0);")]
    [TestCase("WAIT(1.$0);")]
    [TestCase("TEXT(t, \"Hello $0\", s);")]
    [TestCase("TEXT(t, \"Hello\"$0")]
    [TestCase(@"STYLE(s, Text) { col = \\FF$0")]
    [TestCase("PAGE(p, s) $0")]
    public void Nothing_is_offered_where_nothing_fits(string marked) => Assert.That(Labels(marked), Is.Empty);

    [TestCase("$0", "INC", "TEXT")]
    [TestCase("PAGE(p, s) { $0 }", "TEXT", "INC")]
    [TestCase("FUNC(f) { $0 }", "LOAD", "PAGE")]
    public void The_likely_commands_come_first(string marked, string likely, string unlikely)
    {
        var labels = Labels(marked);
        Assert.That(labels.IndexOf(likely), Is.LessThan(labels.IndexOf(unlikely)));
    }

    [Test]
    public void Each_form_has_a_snippet_that_parses()
    {
        var items = Completer.Complete(Check.At("$0")).Items;
        Assert.That(items, Has.Length.EqualTo(Catalogue.Commands.Sum(command => command.Forms.Length)));
        Assert.That(
            items.Select(item => item.Snippet),
            Does.Contain("TEXT(${1:name}, ${2:value}, ${3:style});").And.Contain("FUNC(${1:name})\n{\n\t$0\n}"));
        foreach (var filled in items.Select(item => Stop().Replace(item.Snippet!, "${first}").Replace("$0", "", StringComparison.Ordinal)))
        {
            Assert.That(SyntaxTree.Parse(filled).Errors, Is.Empty, filled);
        }
    }

    [TestCase("STYLE(early, Text) { }\nST$0\nSTYLE(late, Text) { }")]
    [TestCase("STYLE(early, Text) { } INC(\"SDHC/a.mnu\"); STYLE(late, Text) { }\n//- a.mnu\n$0")]
    public void The_STYLE_snippet_offers_the_styles_that_exist_by_then(string marked) =>
        Assert.That(
            SnippetOf("STYLE", marked),
            Does.StartWith("STYLE(${1:name}, ${2|Page,").And.Contain(",early|}").And.Not.Contain("late"));

    [Test]
    public void The_button_snippet_offers_the_styles_that_fit() => Assert.That(
        SnippetOf(
            "button",
            "STYLE(ring, Draw) { } STYLE(flat, Draw) { type = b; } STYLE(left, Text) { curRel = TL; } PAGE(p, s) { but$0 }"),
        Is.EqualTo("""
            POSN(${1:x}, ${2:y});
            DRAW(box${3:Name}, ${4:100}, ${5:50}, ${6|flat|});
            TEXT(txt$3, "${7:Label}", ${8:stLabel});
            KEY(key$3, ${9:action}, $4, $5, TOUCH);
            """.ReplaceLineEndings("\n")));

    [Test]
    public void A_command_that_has_its_arguments_gets_only_a_new_name()
    {
        var items = Completer.Complete(Check.At("TE$0(t, 1);")).Items;
        Assert.That(items.Where(item => item.Label == "TEXT").Select(item => item.Snippet), Is.EqualTo(new string?[] { null }));
    }

    [Test]
    public void A_suppression_comment_takes_rule_names() =>
        Assert.That(
            Accept("WAIT(1); // itex-ignore: x, unused-su$0", "unused-suppression"),
            Is.EqualTo("WAIT(1); // itex-ignore: x, unused-suppression"));

    private static string? SnippetOf(string label, string marked) =>
        Completer.Complete(Check.At(marked)).Items.Single(item => item.Label == label).Snippet;

    [GeneratedRegex(@"\$\{\d+[:|](?<first>\w+)[^}]*\}")]
    private static partial Regex Stop();
}
