using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor;

/// <summary>What every feature is given: a place in a source file, read as part of its project.</summary>
/// <param name="Project">The first of <see cref="Projects"/>, unless this came from <see cref="InEachProject"/>.</param>
/// <param name="Position">An offset in the text; 0 for a feature that works on the whole file.</param>
public sealed record Caret(Workspace Workspace, Project Project, SourceDocument Document, int Position)
{
    /// <summary>Every project that includes the file.</summary>
    public IReadOnlyList<Project> Projects => Workspace.ProjectsOf(Document.Path);

    public SemanticModel Model => Project.Model;

    public SyntaxTree Syntax => Document.Syntax;

    public SourceText Text => Document.Text;

    /// <summary>The deepest node that holds the position or ends at it.</summary>
    public SyntaxNode Node => Syntax.Root.NodeAt(Position);

    /// <summary>The innermost command here.</summary>
    public BoundCommand? Command => Model.CommandAt(Document, Position);

    /// <summary>The name that the caret is in or beside, defined or not.</summary>
    public Reference? Reference => Model.ReferenceAt(Document, Position);

    /// <summary>The user's name that the caret is in or beside.</summary>
    public Symbol? Symbol => Reference?.Symbol;

    /// <summary>The quoted path that the caret is in or beside.</summary>
    public FileReference? File => Node is StringSyntax text ? Model.Files.FirstOrDefault(file => file.Syntax == text) : null;

    /// <summary>The commands of this file alone, nested ones too, in text order.</summary>
    public IEnumerable<BoundCommand> FileCommands => Model.Commands.Where(command => command.Document == Document);

    /// <summary>False for an untitled document, which has no folder to put other files in.</summary>
    internal bool IsProjectSaved => Workspace.Files.Store.StampOf(Project.Main.Path) is not null;

    /// <summary>Null for a file that is no source, such as <c>itex.json</c>.</summary>
    public static Caret? In(Workspace workspace, FilePath file, int position = 0) =>
        !file.HasExtension(".json") && workspace.ProjectsOf(file) is [var project, ..] && project.DocumentOf(file) is { } document
            ? new(workspace, project, document, position)
            : null;

    /// <summary>The same place in each project, for a file that several main files share.</summary>
    public IEnumerable<Caret> InEachProject() =>
        Projects.Select(project => this with { Project = project, Document = project.DocumentOf(Document.Path)! });
}
