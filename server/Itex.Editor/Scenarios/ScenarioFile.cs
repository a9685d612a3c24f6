using Itex.Editor.Completion;
using Itex.Editor.Definitions;
using Itex.Editor.References;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Scenarios;

/// <summary>Completes, checks and finds the names that a scenario uses. Its schema does the rest.</summary>
public sealed class ScenarioFile
{
    private readonly List<Project> projects;

    private ScenarioFile(SourceText text, List<Project> projects)
    {
        Text = text;
        this.projects = projects;
    }

    public SourceText Text { get; }

    /// <summary>Null for a file that is no scenario.</summary>
    public static ScenarioFile? In(Workspace workspace, FilePath file)
    {
        if (!file.HasExtension(ProjectConfig.ScenarioSuffix))
        {
            return null;
        }

        var text = workspace.Files.DocumentOf(file).Text;
        var main = Path.GetFileName(JsonTree.Parse(text).Root?.Find("main")?.String);
        var projects = workspace.ProjectsOf(file)
            .Where(project => main is null || project.Main.Path.Name.Equals(main, StringComparison.OrdinalIgnoreCase));
        return new(text, [.. projects]);
    }

    public SuggestionList Complete(int position) => ScenarioCompletion.Complete(Text, position, projects);

    public IReadOnlyList<Definition> DefinitionsAt(int position) =>
    [
        .. ScenarioName.In(Text).Where(name => name.Span.IntersectsWith(position))
            .SelectMany(name => projects.SelectMany(project => project.Model.Find(name.Name)?.Declarations ?? []))
            .Select(name => new Definition(name.Document.Path, name.Document.Text.Lines.GetLinePositionSpan(name.Span)))
            .Distinct(),
    ];

    /// <summary>The names that no project of the scenario has, or has as the kind that the step takes.</summary>
    public IReadOnlyList<JsonProblem> Check()
    {
        var wrong = ScenarioName.In(Text).Where(name => projects.Count > 0 && !projects.Exists(project => MayBeRight(name, project)));
        return [.. wrong.Take(Language.Limits.EditorFindingsPerFile).Select(name => new JsonProblem(name.Span, Describe(name)))];
    }

    private static EntityKinds KindsOf(ScenarioName name, SemanticModel model) =>
        (model.Find(name.Name)?.Kinds ?? EntityKinds.None) | (Catalogue.FindBuiltIn(name.Name)?.Kinds ?? EntityKinds.None);

    private static bool MayBeRight(ScenarioName name, Project project)
    {
        var kinds = KindsOf(name, project.Model);
        if (kinds != EntityKinds.None || name.Expected == EntityKinds.Port)
        {
            var mayHaveMembers = name.HasMembers && name.Expected.HasFlag(EntityKinds.Variable);
            return mayHaveMembers || (kinds & name.Expected) != 0 || project.Model.Find(name.Name)?.IsPointer == true;
        }

        var unknowns = project.Model.Unknowns;
        return project.IsLoose
            || project.Config.Known.Names.Contains(name.Name)
            || unknowns.IsIncomplete
            || unknowns.RunsUnseenCommands
            || unknowns.CreatesThroughPointer
            || unknowns.IsInUncheckedText(name.Name);
    }

    private string Describe(ScenarioName name)
    {
        var model = projects[0].Model;
        var quoted = Wording.Quote(name.Name);
        var kinds = KindsOf(name, model);
        if (kinds != EntityKinds.None)
        {
            return $"{quoted} is {EntityKindNames.Describe(kinds)}, not {EntityKindNames.Describe(name.Expected)}.";
        }

        var own = model.Symbols.Where(symbol => symbol.Is(name.Expected)).Select(symbol => symbol.Name);
        var builtIn = ScenarioCompletion.BuiltInsOf(name.Expected).Select(known => known.Name);
        var meant = NearMiss.Find(name.Name, own.Concat(builtIn));
        var fact = name.Expected == EntityKinds.Port ? $"{quoted} is not a port." : $"The program does not define {quoted}.";
        return meant is null ? fact : $"{fact} Did you mean {Wording.Quote(meant)}?";
    }
}
