using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Fuzz.Tests.Agreement;

/// <summary>A program, with what lint says of it and what its start-up does.</summary>
internal sealed class Trial(Workspace workspace, FilePath main)
{
    private const int StartUpSteps = 100_000;
    private const int MostRounds = 12;

    public Project Project { get; } = workspace.ProjectsOf(main)[0];

    /// <summary>The errors and warnings.</summary>
    public List<Finding> Findings =>
        field ??= [.. Linter.Lint(workspace, [Project]).Where(finding => finding.Severity >= DiagnosticSeverity.Warning)];

    public Simulator Start()
    {
        var simulator = new Simulator(Project);
        simulator.Advance(0, StartUpSteps);
        return simulator;
    }

    public Trial WithMainText(Func<string, string> change) =>
        new(workspace.WithUnsavedText(main, ItexText.Of(change(Project.Main.Text.ToString()))), main);

    /// <summary>
    /// Cuts out each statement that has a finding until lint is silent, so that no finding can answer for a stop that it is not about.
    /// Null if lint does not fall silent.
    /// </summary>
    public Trial? WithoutFindings()
    {
        var trial = this;
        for (var round = 0; round < MostRounds; round++)
        {
            if (trial.Findings.Count == 0)
            {
                return trial;
            }

            trial = trial.WithoutReportedStatements();
        }

        return null;
    }

    private static TextSpan StatementOf(Finding finding) =>
        finding.Document.Syntax.Root.NodeAt(finding.Span.Start).FirstAncestorOrSelf<StatementSyntax>()?.Span ?? finding.Span;

    private Trial WithoutReportedStatements()
    {
        var changed = workspace;
        foreach (var findings in Findings.GroupBy(finding => finding.Document))
        {
            var text = findings.Key.Text.ToString().ToCharArray();
            foreach (var statement in findings.Select(StatementOf))
            {
                text.AsSpan(statement.Start, statement.Length).Fill(' ');
            }

            changed = changed.WithUnsavedText(findings.Key.Path, ItexText.Of(new string(text)));
        }

        return new(changed, main);
    }
}
