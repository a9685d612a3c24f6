using System.Drawing;
using Itex.Editor;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Preview.Design;
using Itex.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Preview.Tests.Design;

/// <summary>A program with one page in design mode. It applies the edits of each action, as an editor does.</summary>
internal sealed class DesignedProgram(Workspace workspace, FilePath file) : IDisposable
{
    private readonly Drags drags = new();

    public SceneRenderer Renderer { get; } = new(workspace.Files.Store);

    public Workspace Workspace { get; set; } = workspace;

    public Project Project => Workspace.ProjectsOf(file)[0];

    /// <summary>The page in view. Null for the first.</summary>
    public string? Page { get; set; }

    public string Text => Workspace.Files.DocumentOf(file).Text.ToString();

    public IEnumerable<string> Warnings => Linter.Lint(Workspace, [Project])
        .Where(finding => finding.Severity >= DiagnosticSeverity.Warning).Select(finding => finding.Message);

    public PageView View
    {
        get
        {
            var simulator = Start();
            return PageView.Of(simulator, SceneOf(simulator))!;
        }
    }

    public static DesignedProgram Of(string program) => Of(Fixture.Parse(program));

    public static DesignedProgram Of(Fixture fixture) => new(fixture.Workspace, fixture.File);

    public static DesignedProgram Example(string name) =>
        new(new(DiskFileStore.Instance), FilePath.From(Repository.PathOf($"examples/{name}/pages.mnu")));

    public string TextOf(string name) => Workspace.Files.DocumentOf(file.Parent!.Combine(name)).Text.ToString();

    public Simulator Start()
    {
        var simulator = new Simulator(Project, new() { Metrics = Renderer, UsesPlaceholders = true });
        simulator.RunThroughStartUp();
        return simulator;
    }

    /// <summary>In the pixels of the frame, hidden or not.</summary>
    public Rectangle BoundsOf(params string[] names)
    {
        var view = View;
        return view.Select(names).Select(part => view.Scene.FrameBounds(view.Page, part.Item)).Aggregate(Rectangle.Union);
    }

    public Designer Designer()
    {
        var simulator = Start();
        return new(Workspace, Project, Renderer, simulator, SceneOf(simulator), drags);
    }

    public List<FileEdit> EditsOf(DesignResult result) =>
    [
        .. from edit in result.Edits
           group edit by Workspace.Files.DocumentOf(edit.File) into edits
           select new FileEdit(edits.Key, [.. edits.Select(edit => ChangeOf(edit, edits.Key.Text))]),
    ];

    /// <summary>It may be refused, or ask a question.</summary>
    public DesignResult Try(DesignParams request)
    {
        var result = Designer().Act(request);
        Apply(EditsOf(result));
        Page = result.Page ?? Page;
        return result;
    }

    public void Apply(IEnumerable<FileEdit> edits)
    {
        foreach (var (document, changes) in edits)
        {
            Workspace = Workspace.WithUnsavedText(document.Path, Workspace.Files.DocumentOf(document.Path).Text.WithChanges(changes));
        }
    }

    public DesignResult Do(DesignParams request)
    {
        var result = Try(request);
        Assert.That(result.Refusal ?? result.Question?.Message, Is.Null);
        return result;
    }

    /// <returns>The new components.</returns>
    public string[] Add(NewItem item) => [.. Do(new("add") { Item = item }).Select!];

    public DesignResult Set(string[] components, string property, string? value, string? answer = null) =>
        Do(new("set") { Components = components, Property = property, Value = value, Answer = answer });

    public void Dispose() => Renderer.Dispose();

    private static TextChange ChangeOf(SourceEdit edit, SourceText text)
    {
        var (start, end) = edit.Range;
        return new(text.Lines.GetTextSpan(new(new(start.Line, start.Character), new(end.Line, end.Character))), edit.NewText);
    }

    private Scene SceneOf(Simulator simulator) =>
        (Page ?? simulator.Pages.FirstOrDefault()) is { } page ? simulator.StillOf(page) : simulator.Scene;
}
