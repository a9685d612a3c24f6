using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Runtime;
using Itex.Runtime.Exploring;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Explore;

/// <summary>A fault with its scenario.</summary>
/// <param name="ScenarioFile">Null if it is not to be written.</param>
internal sealed record ReportedFault(FoundFault Found, string ScenarioName, string ScenarioText, FilePath? ScenarioFile);

/// <summary>What each format prints.</summary>
internal sealed record ExploreReport(
    Project Project, ExploreResult Result, ImmutableArray<ReportedFault> Faults, int Seed, bool IsInterrupted)
{
    public static LinePositionSpan LinesOf(ProgramLocation location) => location.Document.Text.Lines.GetLinePositionSpan(location.Span);

    public static string WordFor(PartKind kind) => kind.ToString().ToLowerInvariant();

    public static string SayNotReached(ProgramPart part) => part.Kind switch
    {
        PartKind.Page => $"The search did not reach the page '{part.Name}'.",
        PartKind.Key => $"The search did not get to press the key '{part.Name}'.",
        _ => $"The search did not reach the function '{part.Name}'.",
    };

    public static string SayNeverLeft(ProgramPart page) =>
        $"The search entered the page '{page.Name}', and did not find a way to leave it.";

    /// <summary>The start of the main file, if the fault is in no file.</summary>
    public ProgramLocation PlaceOf(ReportedFault fault) => fault.Found.Error.Location ?? new(Project.Main, default);
}
