using System.Drawing;
using Itex.Editor;
using Itex.Editor.Actions;
using Itex.Editor.Layout;
using Itex.Editor.Renaming;
using Itex.Language.Fixing;
using Itex.Language.Formatting;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Fuzz.Tests.Rewrites;

internal sealed class FormatFiles : RewriteKind
{
    public override Rewrite Make(Workspace workspace, Project project, Random random) =>
        new([.. project.Documents.Select(document => new FileEdit(document, Formatter.Format(document.Syntax)))]) { AddsNoFindings = true };
}

internal sealed class FormatSelection : RewriteKind
{
    public override Rewrite Make(Workspace workspace, Project project, Random random)
    {
        var document = random.Pick(project.Documents);
        var start = random.Next(document.Text.Length);
        var selection = TextSpan.FromBounds(start, random.Next(start, document.Text.Length));
        return new([new(document, Formatter.Format(document.Syntax, selection))]) { AddsNoFindings = true };
    }
}

internal sealed class ApplySafeFixes : RewriteKind
{
    public override string AddMistakes(string text, Random random)
    {
        var tree = SyntaxTree.Parse(text);
        var mistakes = tree.Tokens.Where(_ => random.Next(12) == 0).Select(token => MistakeAt(token, tree)).OfType<TextChange>();
        return tree.Text.WithChanges(mistakes).ToString();
    }

    public override Rewrite Make(Workspace workspace, Project project, Random random) =>
        new([.. SafeFixes.ForProjects(workspace, [project]).Select(file => new FileEdit(file.Document, file.Changes))]);

    private static TextChange? MistakeAt(SyntaxToken token, SyntaxTree tree) => (token.Kind, tree.TextOf(token)) switch
    {
        (TokenKind.String, ['"', .. var content, '"']) => new(token.Span, $"“{content}”"),
        (TokenKind.Hex, ['\\', '\\', .. var digits]) => new(token.Span, (digits.Length == 6 ? "#" : "\\") + digits),
        (TokenKind.Semicolon, _) => new(token.Span, " "),
        (TokenKind.Comma, _) => new(token.Span, ",\u00A0"),
        _ => null,
    };
}

internal sealed class RenameName : RewriteKind
{
    private const string NewName = "renamed";

    public override Rewrite? Make(Workspace workspace, Project project, Random random)
    {
        var symbol = random.Pick([.. project.Model.Symbols]);
        var place = random.Pick([.. symbol.Declarations, .. symbol.Uses]);
        var result = Rename.Apply(Caret.In(workspace, place.Document.Path, place.Span.Start)!, NewName);
        return new(result.Edits) { NewNameOf = name => name == symbol.Name ? NewName : name, HasWarned = result.Notice is not null };
    }
}

/// <summary>One of the code actions that the editor offers on a node.</summary>
internal abstract class Refactoring(ActionKinds kinds, Func<SyntaxNode, bool> appliesTo) : RewriteKind
{
    public override Rewrite? Make(Workspace workspace, Project project, Random random)
    {
        var document = random.Pick(project.Documents);
        var nodes = document.Syntax.Root.DescendantsAndSelf().Where(appliesTo).ToArray();
        random.Shuffle(nodes);
        var caret = Caret.In(workspace, document.Path)!;
        var actions = nodes.SelectMany(node => SourceActions.For(caret, new(node.Span.Start + 1, node.Span.Length - 2), kinds));
        return actions.FirstOrDefault(action => action.Obstacle is null) is { } chosen ? new(chosen.Edits) : null;
    }
}

internal sealed class ExtractFunction() : Refactoring(ActionKinds.Extract, node => node is BlockSyntax { Kind: BlockKind.Inline });

internal sealed class RewriteEscapes() : Refactoring(ActionKinds.Rewrite, node => node is StringSyntax);

internal sealed class MoveToNewFile : RewriteKind
{
    public override Rewrite? Make(Workspace workspace, Project project, Random random)
    {
        var document = random.Pick(project.Documents);
        var statements = document.Syntax.Root.Statements;
        var selections = statements
            .Select((first, index) => TextSpan.FromBounds(first.Span.Start, statements.Skip(index).Take(random.Next(1, 4)).Last().Span.End))
            .ToArray();
        random.Shuffle(selections);
        var caret = Caret.In(workspace, document.Path)!;
        var actions = selections.SelectMany(selection => SourceActions.For(caret, selection, ActionKinds.Move));
        return actions.FirstOrDefault(action => action.Obstacle is null) is { } chosen
            ? new(chosen.Edits) { OldFileOf = file => file == chosen.NewFile ? document.Path : file }
            : null;
    }
}

internal sealed class MoveComponents : RewriteKind
{
    public override Rewrite? Make(Workspace workspace, Project project, Random random)
    {
        var components = project.Model.Commands
            .Where(command => command is { Declaration.Symbol.Declarations.Count: 1, RunsAtStartUp: true, Page: not null })
            .Where(command => command.Is("TEXT") || command.Is("IMG") || command.Is("DRAW") || command.Is("KEY"))
            .Where(command => ComponentMover.RunTimeMoveOf(command) is null && random.Next(3) == 0)
            .ToList();
        var offset = new Size(random.Next(-3, 4), random.Next(-3, 4));
        var edit = ComponentMover.Move(project.Model, components, offset);
        var names = components.Select(command => command.Declaration!.Name).ToHashSet();
        return new([.. edit.Changes.Select(file => new FileEdit(file.Key, [.. file]))])
        {
            ExpectedScene = scene => scene with { Pages = [.. scene.Pages.Select(Moved)] },
        };

        ScenePage Moved(ScenePage page) => page with
        {
            Items = [.. page.Items.Select(item => names.Contains(item.Name) ? item with { Position = item.Position + offset } : item)],
        };
    }
}
