using Itex.Editor.Actions;

namespace Itex.Editor.Tests.Actions;

public sealed class QuickFixTests
{
    [Test]
    public void A_lint_fix_comes_first_and_is_preferred_when_safe()
    {
        const string Marked = "WAIT(1)$0\nWAIT(2);";
        var first = Acting.Offered(Marked)[0];
        Assert.That((first.IsPreferred, first.Finding?.Rule.Name), Is.EqualTo((true, "syntax")));
        Acting.Gives(Marked, first.Title, "WAIT(1);\nWAIT(2);");
    }

    [Test]
    public void Nothing_is_offered_away_from_a_finding() => Assert.That(Acting.Offered("WAIT(1)\nWAIT(2);\nWA$0IT(3);"), Is.Empty);

    [TestCase(ActionKinds.FixAll)]
    [TestCase(ActionKinds.QuickFix)]
    public void Fix_all_mends_the_whole_file(ActionKinds kind) =>
        Acting.Gives("WAIT(1)$0\nWAIT(2)\nWAIT(3);", "Fix all", "WAIT(1);\nWAIT(2);\nWAIT(3);", kind);

    [Test]
    public void Fix_all_leaves_other_files_and_guesses() =>
        Assert.That(
            Acting.Offered("$0VAR(count, 0, U8); LOAD(cuont, 1); INC(\"SDHC/a.mnu\");\n//- a.mnu\nWAIT(1)\nWAIT(2);", ActionKinds.FixAll),
            Is.Empty);

    [Test]
    public void A_finding_can_be_suppressed_on_its_line() => Acting.Gives(
        "RUN([\n  RUN(mis$0sing);\n]);",
        "Suppress 'undefined-name' on this line",
        "RUN([\n  // itex-ignore: undefined-name\n  RUN(missing);\n]);");

    [Test]
    public void Two_findings_of_a_rule_are_suppressed_by_one_action() => Acting.Gives(
        "$0RUN(one, two);$0",
        "Suppress 'undefined-name' in this file",
        "// itex-ignore-file: undefined-name\nRUN(one, two);");
}
