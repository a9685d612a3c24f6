using System.Text;
using Itex.Cli.Output;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Rendering.Scenarios;
using Itex.Runtime.Exploring;
using Itex.Runtime.Scenarios;

namespace Itex.Cli.Explore;

/// <summary>Makes a scenario of each fault, under a name that replaces no other scenario.</summary>
/// <param name="folder">Null if none is to be written.</param>
internal sealed class FaultScenarios(Workspace workspace, Project project, FilePath? folder)
{
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The project's scenarios. One that cannot be read is left out, since <c>itex test</c> says what is wrong with it.</summary>
    public static ImmutableArray<Scenario> ExistingOf(Workspace workspace, Project project) =>
    [
        .. ScenarioRunner.Find(workspace, project.Folder)
            .Where(file => workspace.ProjectsOf(file).Contains(project))
            .Where(file => workspace.Files.RealPathOf(file).IsInside(workspace.Files.RealPathOf(project.Folder)))
            .Select(file => ScenarioReader.Read(workspace.Files.DocumentOf(file).Text).Scenario)
            .OfType<Scenario>()
            .Where(scenario => scenario.Main?.Equals(project.Main.Path.Name, StringComparison.OrdinalIgnoreCase) != false),
    ];

    public static void Write(ReportedFault fault)
    {
        if (fault.ScenarioFile is { } file)
        {
            OutputFile.Write(file, Encoding.UTF8.GetBytes(fault.ScenarioText));
        }
    }

    public ReportedFault For(FoundFault fault)
    {
        var location = fault.Error.Location;
        var hasOtherMainFiles = workspace.ProjectsOf(project.CardFolder.Combine($"any{Scenario.Suffix}")).Count > 1;
        var text = ScenarioWriter.Write(fault.Scenario with
        {
            Description = $"These steps stopped the program{(location is null ? "" : $" at {location}")}. {fault.Error.Message}",
            Main = hasOtherMainFiles ? project.Main.Path.Name : null,
        });
        var stem = $"{Path.GetFileNameWithoutExtension((location?.File ?? project.Main.Path).Name)}-{location?.Line ?? 1}";
        var name = Enumerable.Range(1, int.MaxValue - 1)
            .Select(number => number == 1 ? $"{stem}{Scenario.Suffix}" : $"{stem}-{number}{Scenario.Suffix}")
            .First(candidate => !names.Contains(candidate) && !WouldReplaceAnother(candidate, text));
        names.Add(name);
        return new(fault, name, text, folder?.Combine(name));
    }

    private bool WouldReplaceAnother(string name, string text) =>
        folder?.Combine(name) is { } file && Path.Exists(file.Value) && workspace.Files.DocumentOf(file).Text.ToString() != text;
}
