using Itex.Editor.Actions;
using Itex.Language.Analysis;
using Microsoft.CodeAnalysis;

namespace Itex.Editor.Tests.Actions;

internal static class Acting
{
    private const ActionKinds Usual = ActionKinds.QuickFix | ActionKinds.Extract | ActionKinds.Rewrite;

    public static IReadOnlyList<SourceAction> Offered(string marked, ActionKinds kinds = Usual) => Offered(Fixture.Parse(marked), kinds);

    public static IReadOnlyList<SourceAction> Offered(Fixture fixture, ActionKinds kinds = Usual) =>
        SourceActions.For(Check.At(fixture), fixture.Selection, kinds);

    /// <summary>
    /// With each line end, the one action whose title starts so must give the expected files, with no error or warning left.
    /// </summary>
    public static void Gives(string marked, string title, string expected, ActionKinds kinds = Usual)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" }
            .Where(end => end != "\r" || !marked.Contains("//- ", StringComparison.Ordinal)))
        {
            // A last line end tells even a file of one line which kind it has.
            var fixture = Fixture.Parse($"{marked}\n".ReplaceLineEndings(lineEnd));
            var offered = Offered(fixture, kinds);
            var chosen = offered.Where(action => action.Title.StartsWith(title, StringComparison.Ordinal)).ToList();
            Assert.That(chosen, Has.Count.EqualTo(1), () => string.Join('\n', offered.Select(action => action.Title)));
            Edited.Gives(fixture, chosen[0].Edits, $"{expected}\n".ReplaceLineEndings(lineEnd));

            var after = Edited.Workspace(fixture.Workspace, chosen[0].Edits);
            var findings = Linter.Lint(after, after.ProjectsUnder(Fixture.Folder));
            Assert.That(
                findings.Where(finding => finding.Severity >= DiagnosticSeverity.Warning).Select(finding => finding.Message),
                Is.Empty);
        }
    }
}
