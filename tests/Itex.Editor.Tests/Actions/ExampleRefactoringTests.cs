using Itex.Editor.Actions;
using Itex.Editor.Renaming;
using Itex.Language.Analysis;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis;

namespace Itex.Editor.Tests.Actions;

/// <summary>Makes each edit at every place in a real project where it applies.</summary>
[TestFixture("thermostat")]
[TestFixture("keypad")]
[TestFixture("logger")]
public sealed class ExampleRefactoringTests(string example)
{
    private readonly Workspace workspace = new(DiskFileStore.Instance);

    private FilePath Folder => FilePath.From(Repository.PathOf($"examples/{example}"));

    private Project Project => workspace.ProjectsOf(Folder).Single();

    [Test]
    public void Renaming_any_name_leaves_no_trace_of_it_and_no_problem()
    {
        Assert.That(Project.Model.Symbols, Is.Not.Empty);
        foreach (var symbol in Project.Model.Symbols)
        {
            var result = Rename.Apply(Caret.In(workspace, symbol.Declaration.Document.Path, symbol.Declaration.Span.Start)!, "renamed");
            var after = Edited.Workspace(workspace, result.Edits);
            Assert.That(after.ProjectsOf(Folder)[0].Model.Find("renamed")?.Uses, Has.Count.EqualTo(symbol.Uses.Count), symbol.Name);
            Assert.That(Problems(after), Is.Empty, symbol.Name);
        }
    }

    [Test]
    public void Extracting_any_inline_block_leaves_no_problem()
    {
        var actions = (
            from document in Project.Documents
            from block in document.Syntax.Root.DescendantsAndSelf().OfType<BlockSyntax>()
            where block.Kind == BlockKind.Inline
            from action in SourceActions.For(Caret.In(workspace, document.Path)!, block.Span, ActionKinds.Extract)
            where action.Obstacle is null
            select action).ToList();
        Assert.That(actions, Is.Not.Empty);
        Assert.That(actions.SelectMany(action => Problems(Edited.Workspace(workspace, action.Edits))), Is.Empty);
    }

    [Test]
    public void A_deleted_function_page_or_style_can_be_created_again_in_time()
    {
        var symbols = Project.Model.Symbols
            .Where(symbol => symbol.Is(EntityKinds.Function | EntityKinds.Page | EntityKinds.Style) && symbol.Uses.Count > 0)
            .ToList();
        Assert.That(symbols, Is.Not.Empty);
        foreach (var symbol in symbols)
        {
            var without = Edited.Workspace(
                workspace, [new(symbol.Declaration.Document, [new(symbol.Declaration.Command.Syntax.Span, "")])]);
            var use = without.ProjectsOf(Folder)[0].Model.References.Last(reference => reference.Name == symbol.Name);
            var models = SourceActions.For(Caret.In(without, use.Document.Path)!, use.Span, ActionKinds.QuickFix)
                .Where(action => action.Title.StartsWith("Create", StringComparison.Ordinal))
                .Select(action => Edited.Workspace(without, action.Edits));
            var after = models.FirstOrDefault(edited => edited.ProjectsOf(Folder)[0].Model.Find(symbol.Name)?.Kinds == symbol.Kinds);
            Assert.That(after, Is.Not.Null, symbol.Name);

            // What the old definition held is still gone, so only findings on the name itself count.
            var findings = Linter.Lint(after, after.ProjectsOf(Folder)).Where(finding => finding.Severity >= DiagnosticSeverity.Warning);
            Assert.That(
                findings.Where(finding =>
                    finding.Rule.Code.StartsWith("ITX02", StringComparison.Ordinal)
                    && finding.Document.Text.ToString(finding.Span) == symbol.Name),
                Is.Empty);
        }
    }

    private IEnumerable<string> Problems(Workspace edited) => Linter.Lint(edited, edited.ProjectsOf(Folder))
        .Where(finding => finding.Severity >= DiagnosticSeverity.Warning)
        .Select(finding => finding.Message);
}
